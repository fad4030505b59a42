// Analyses every recording in a folder, into its subfolder "results".
// A file that cannot be opened gets a failed row with the cause, and the rest go on.
//   scripts/seismoj macro scripts/Batch_Folder.ijm FOLDER

options = "method=tracked"; // Any options of SCG Analyze.
endings = "(?i).*\\.(csv|tsv|txt|lvm|gz|xlsx|mat|acq|hea|edf|bdf|rec|zip)";

folder = getArgument();
if (folder == "") folder = getDirectory("Choose the folder of recordings");
if (!File.isDirectory(folder)) exit(folder + " is not a folder.");
results = folder + "/results";
File.makeDirectory(results);

setBatchMode(true);
run("Clear Results");
names = Array.sort(getFileList(folder));
for (i = 0; i < names.length; i++) {
  path = folder + "/" + names[i];
  // A .mat file of PhysioNet is read through its header.
  if (endsWith(path, ".mat") && File.exists(replace(path, "\\.mat$", ".hea"))) continue;
  if (matches(names[i], endings) || File.exists(path + "unisens.xml")) analyse(path);
}
saveAs("Results", results + "/summary.csv");
print(nResults + " recordings: see " + results + "/summary.csv");

function analyse(path) {
  before = nImages;
  run("SCG Open Recording...", "open=" + quoted(path) + " on_error=skip");
  if (nImages == before) return;
  run("SCG Analyze...", options);
  run("SCG Export Results...", "out=" + quoted(results));
  run("SCG Close Recording");
}

// Unlike [brackets], quotes hold any name.
function quoted(text) {
  return "'" + replace(text, "'", "''") + "'";
}
