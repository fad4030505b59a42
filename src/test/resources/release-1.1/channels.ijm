// Any channel on the beats, and the spectrogram. The argument is a folder with sample.csv.
folder = getArgument() + "/";
run("SCG Open Recording...", "open=[" + folder + "sample.csv] sound=none");

run("SCG Plot Figure...", "figure=channels channel=ecg");
run("SCG Save Figure...", "save=[" + folder + "channels.svg]");
run("SCG Plot Figure...", "figure=spectrogram");
run("SCG Save Figure...", "save=[" + folder + "spectrogram.png]");

run("SCG Beat Image...", "channel=ecg");
x = 0; y = 3;
toUnscaled(x, y);
if (getPixel(x, y) < 0.3) exit("the R wave is not at 0 ms");
run("SCG Save Figure...", "save=[" + folder + "beats.svg]");
if (indexOf(File.openAsString(folder + "beats.svg"), "<image") < 0) exit("no image was saved");

run("SCG Spectrogram Image...", "channel=auto");
x = 0; y = getHeight() - 1;
toScaled(x, y);
if (bitDepth() != 32 || x != -300 || y != 10) exit("the corner is at " + x + " ms, " + y + " Hz");
print("done");
