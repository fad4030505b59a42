// Its argument is a folder that holds a copy of test-data/sample.csv.
folder = getArgument() + "/";
data = folder + "reviewed/";
File.makeDirectory(data);
File.copy(folder + "sample.csv", data + "p1_rest.csv");

run("SCG Make Manifest...", "folder=[" + data + "]");
run("SCG Review Study...", "manifest=[" + data + "manifest.csv] out=[" + folder + "review] recording=p1_rest");
run("SCG Choose Channels...", "range_s=2-18");
run("SCG Set Verdict...", "verdict=accepted");
if (indexOf(File.openAsString(data + "p1_rest.seismoj"), "accepted") < 0) exit("the verdict was not saved");
print("done");
