// Like every macro in this folder, it must keep running unchanged, and ends by printing "done".
// Its argument is a folder that holds a copy of test-data/sample.csv.
folder = getArgument() + "/";

run("SCG Open Recording...", "open=[" + folder + "sample.csv]");
run("SCG Set Fiducial...", "point=AC time_ms=333");
run("SCG Save Analysis...", "save=[" + folder + "sample.seismoj]");
File.saveString("file\nsample.csv\n", folder + "list.csv");
study = "manifest=[" + folder + "list.csv] out=[" + folder + "study] figures=false as_results=true";
run("SCG Run Study...", study + " saved=use");
if (getResult("ac_ms", 0) != 333) exit("the saved analysis was not used");
run("SCG Run Study...", study + " saved=ignore");
if (getResult("ac_ms", 0) == 333) exit("the saved analysis was not ignored");
print("done");
