// AC at the second heart sound, and S2 corrected like the other points.
folder = getArgument();
run("SCG Open Recording...", "open=[" + folder + "/sample.csv]");
run("SCG Detect Fiducials...", "ac=sound");
run("SCG Set Fiducial...", "point=S2 time_ms=340");
print("done");
