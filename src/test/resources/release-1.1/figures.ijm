// Averaged beats by the thirds of a per-beat number. The argument is a folder with sample.csv.
folder = getArgument();
run("SCG Open Recording...", "open=[" + folder + "/sample.csv]");
run("SCG Plot Figure...", "figure=groups by=rr_ms");
if (!endsWith(getTitle(), "groups by rr_ms")) exit("no figure of the groups");
print("done");
