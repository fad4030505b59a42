// Walks the menu on one recording, and reads the points from their ROIs.
//   scripts/seismoj macro scripts/Step_by_Step.ijm [RECORDING]

if (getArgument() == "") run("SCG Open Sample");
else run("SCG Open Recording...", "open=[" + getArgument() + "]");

run("SCG Band-pass Filter...", "scg_low=4 scg_high=35");
run("SCG Detect Beats...");
run("SCG Ensemble Average...");
run("SCG Detect Fiducials...");

// The averaged beat is now the active image; its calibrated x is the time after R.
for (i = 0; i < Overlay.size; i++) {
  Overlay.activateSelection(i);
  if (selectionType() == 10) {
    Roi.getCoordinates(xs, ys);
    x = xs[0];
    y = ys[0];
    toScaled(x, y);
    print(Roi.getName() + " at " + d2s(x, 1) + " ms");
  }
}
run("Select None");

run("SCG Measure Indices...");
print("PEP " + getResult("pep_ms", nResults - 1) + " ms");
print("LVET " + getResult("lvet_ms", nResults - 1) + " ms");
