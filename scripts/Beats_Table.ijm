// Computes a figure of your own from the table of beats, which replaces the Results table.
//   scripts/seismoj macro scripts/Beats_Table.ijm [RECORDING]

if (getArgument() == "") run("SCG Open Sample");
else run("SCG Open Recording...", "open=[" + getArgument() + "]");

run("SCG Measure Indices...", "table=beats as_results=true");

// A point that was not found leaves its cells empty, and they read as NaN.
lvet = newArray(nResults);
count = 0;
for (row = 0; row < nResults; row++) {
  if (!isNaN(getResult("lvet_ms", row))) lvet[count++] = getResult("lvet_ms", row);
}
if (count == 0) exit("No beat has an LVET.");

Array.getStatistics(Array.trim(lvet, count), min, max, mean, sd);
print("LVET of " + count + " beats: " + d2s(mean, 1) + " ms, SD " + d2s(sd, 1) + " ms");
