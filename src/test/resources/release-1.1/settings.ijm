// Like every macro in this folder, it must keep running unchanged, and ends by printing "done".
// Its argument is a folder that holds a copy of test-data/sample.csv.
folder = getArgument() + "/";

run("SCG Open Recording...", "open=[" + folder + "sample.csv]");
run("SCG Measure Indices...");
run("SCG Band-pass Filter...", "scg_low=10");
run("SCG Band-pass Filter...", "scg_low=auto");
run("SCG Measure Indices...");
if (getResult("ao_ms", nResults - 1) != getResult("ao_ms", 0)) exit("auto did not restore the default");
print("done");
