// Beat types, variability and breathing. The argument is a folder with sample.csv.
folder = getArgument();
run("SCG Open Recording...", "open=[" + folder + "/sample.csv] resp=none");
run("SCG Detect Beats...", "intervals=normal");
run("SCG Measure Indices...", "table=beats as_results=true");
run("SCG Set Beat Type...", "beat_s=" + getResult("time_s", 5) + " type=ectopic");
run("SCG Measure Indices...", "table=beats as_results=true");
if (getResultString("beat_type", 5) != "ectopic") exit("the beat is not ectopic");
run("SCG Measure Indices...", "table=breathing as_results=true");
if (!(getResult("swing", 0) > 0)) exit("the interval does not swing");
run("SCG Plot Figure...", "figure=spectrum");
run("SCG Plot Figure...", "figure=breathing");
run("SCG Plot Figure...", "figure=swing index=lvet_ms");
run("SCG Beat Image...", "sort=phase");
if (!endsWith(getTitle(), "beats by phase")) exit("no image by phase");
print("done");
