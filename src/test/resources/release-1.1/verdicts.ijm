// Its argument is a folder that holds a copy of test-data/sample.csv.
folder = getArgument() + "/";

run("SCG Open Recording...", "open=[" + folder + "sample.csv] range_s=2-18");
run("SCG Set Fiducial...", "point=Q time_ms=-51");
run("SCG Set Fiducial...", "point=AC time_ms=333");
run("SCG Take Back...", "number=2");
run("SCG Set Verdict...", "verdict=rejected note=[sensor loose]");
run("SCG Measure Indices...");
if (getResult("duration_s", nResults - 1) != 16) exit("range_s was not used");
if (getResult("q_onset_ms", nResults - 1) != -51) exit("Q was not set");
if (getResultString("corrected", nResults - 1) != "Q set") exit("AC was not taken back");
if (getResultString("verdict", nResults - 1) != "rejected") exit("the verdict is missing");
if (getResultString("note", nResults - 1) != "sensor loose") exit("the note is missing");

File.saveString("file,subject,condition,range_s\nsample.csv,1,a,0-10\nsample.csv,1,b,10-\n", folder + "ranges.csv");
run("SCG Run Study...", "manifest=[" + folder + "ranges.csv] out=[" + folder + "ranges] outcomes=lvet_ms,pep_ms figures=false");
if (!File.exists(folder + "ranges/sample_0-10/beats.csv")) exit("a stretch has no result");
print("done");
