// Its argument is a folder that holds a copy of test-data/sample.csv.
folder = getArgument() + "/";

run("SCG Open Recording...", "open=[" + folder + "sample.csv] range_s=0-10");
run("SCG Measure Indices...");
later = getResult("ac_ms", nResults - 1) + 20;
run("SCG Set Fiducial...", "point=AC time_ms=" + later);
run("SCG Save Analysis...", "save=[" + folder + "example.seismoj]");

run("SCG Open Recording...", "open=[" + folder + "sample.csv] range_s=10-");
run("SCG Detect Fiducials...", "waves_from=[" + folder + "example.seismoj]");
run("SCG Measure Indices...");
if (getResultString("waves_from", nResults - 1) != "example") exit("the example is not named");
if (abs(getResult("ac_ms", nResults - 1) - later) > 8) exit("the example was not followed");

File.saveString("file,subject,range_s\nsample.csv,1,0-10\nsample.csv,1,10-\n", folder + "waves.csv");
run("SCG Run Study...", "manifest=[" + folder + "waves.csv] out=[" + folder + "waves] waves_from=subject figures=false");
if (indexOf(File.openAsString(folder + "waves/summary.csv"), "best supported") < 0) exit("subject was not used");
print("done");
