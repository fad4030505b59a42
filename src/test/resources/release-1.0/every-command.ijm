// Every command and key of release 1.0. Later releases must run it unchanged.
// Its argument is a folder that holds a copy of test-data/sample.csv.
folder = getArgument() + "/";

run("SCG Open Recording...", "open=[" + folder + "absent.csv] on_error=skip");
run("SCG Open Recording...", "open=[" + folder + "sample.csv] accept_changed=false"
  + " ecg=1 scg=auto acc_unit=mg gyro_unit=deg/s axes=x,y,z flip_scg=false ecg_delay_ms=0"
  + " rate_hz=500 time_column=1 time_unit=s decimal=point encoding=utf-8");

// The steps.
run("SCG Band-pass Filter...", "scg_low=4 scg_high=35 ecg_low=0.5 ecg_high=40 order=4");
run("SCG Detect Beats...", "method=tracked ecg=1 r_times=auto");
run("SCG Ensemble Average...", "from_s=5 to_s=25 average=median");
run("SCG Detect Fiducials...", "method=tracked mo=trough sex=female"
  + " sleep_span_mg=60 sleep_variance_mg2=30 sleep_rise=0.6 sleep_irp_mg=5"
  + " qtc_low_ms=310 qtc_high_ms=480 qs2_tolerance_ms=40");
run("SCG Save Figure...", "save=[" + folder + "average.svg]");
run("SCG ROIs to Manager");
File.saveString("start,end,period\n23:00,07:00,night\n", folder + "diary.csv");
run("SCG Measure Indices...", "table=beats as_results=true"
  + " height_m=1.8 mass_kg=75 inertia_x=12 inertia_y=1.2 inertia_z=13"
  + " night=22:30-06:30 start=08:30 diary=[" + folder + "diary.csv] still_mg=5");
first = getResult("time_s", 10);
second = getResult("time_s", 20);
ao = getResult("ao_s", 20);
run("Clear Results");
run("SCG Analyze...", "method=tracked mo=peak sex=male average=mean r_times=auto"
  + " sleep_span_mg=60 sleep_variance_mg2=30 sleep_rise=0.6 sleep_irp_mg=5"
  + " qtc_low_ms=310 qtc_high_ms=480 qs2_tolerance_ms=40"
  + " scg_low=5 scg_high=40 ecg_low=0.5 ecg_high=45 order=2"
  + " ecg=1 scg=auto acc_unit=mg gyro_unit=deg/s axes=x,y,z flip_scg=auto ecg_delay_ms=1"
  + " rate_hz=500 time_column=1 time_unit=s decimal=point encoding=utf-8"
  + " height_m=1.7 mass_kg=70 inertia_x=auto inertia_y=auto inertia_z=auto"
  + " night=23:00-07:00 start=2024-03-05T08:30:00 diary=auto still_mg=8"
  + " figures=true segment_averages=false accept_changed=false");

// Corrections.
run("SCG Set Fiducial...", "point=AC time_ms=" + (getResult("ac_ms", 0) + 5));
run("SCG Delete Fiducial...", "point=MO");
run("SCG Delete Beat...", "beat_s=" + first);
run("SCG Add Beat...", "time_s=" + first);
run("SCG Move Beat...", "beat_s=" + first + " time_s=" + (first + 0.004));
run("SCG Set Point...", "beat_s=" + second + " point=AO time_s=" + (ao + 0.002));
run("SCG Delete Point...", "beat_s=" + second + " point=MC");
run("SCG Exclude Range...", "from_s=40 to_s=45");
run("SCG Include Range...", "from_s=42 to_s=43");
run("SCG Undo");
run("SCG Redo");

// Views and files.
run("SCG Go To...", "from_s=10 to_s=14");
run("SCG Beat Image...", "sort=rr");
run("SCG Plot Figure...", "figure=trend index=lvet_ms from_s=0 to_s=30");
run("SCG Segment Stack");
run("SCG Save Analysis...", "save=[" + folder + "corrected.seismoj]");
run("SCG Export Results...", "out=[" + folder + "results] figures=false segment_averages=true");

// To and from the rest of Fiji.
run("SCG Recording to Image...", "from_s=0 to_s=12 save=[" + folder + "signals.tif]");
open(folder + "signals.tif");
run("Clear Results");
for (x = 0; x < getWidth(); x++) {
  setResult("time", x, x / 500);
  setResult("ECG", x, getPixel(x, 0));
}
run("SCG Recording from Image...", "rate_hz=500"
  + " ecg=1 scg=auto acc_unit=mg gyro_unit=deg/s axes=x,y,z flip_scg=false ecg_delay_ms=0");
run("SCG Recording from Table...", "title=Results rate_hz=500 time_column=time time_unit=s"
  + " ecg=ECG scg=none acc_unit=mg gyro_unit=deg/s axes=x,y,z flip_scg=false ecg_delay_ms=0");
run("SCG Close Recording");

run("SCG Open Sample");
run("SCG Overlay Averages...", "as_results=true");

File.saveString("file,subject,condition\nsample.csv,1,rest\n", folder + "manifest.csv");
run("SCG Run Study...", "manifest=[" + folder + "manifest.csv] out=[" + folder + "study] as_results=true"
  + " method=tracked mo=peak sex=male average=mean r_times=auto"
  + " sleep_span_mg=60 sleep_variance_mg2=30 sleep_rise=0.6 sleep_irp_mg=5"
  + " qtc_low_ms=310 qtc_high_ms=480 qs2_tolerance_ms=40"
  + " scg_low=5 scg_high=40 ecg_low=0.5 ecg_high=45 order=2"
  + " ecg=1 scg=auto acc_unit=mg gyro_unit=deg/s axes=x,y,z flip_scg=auto ecg_delay_ms=1"
  + " rate_hz=500 time_column=1 time_unit=s decimal=point encoding=utf-8"
  + " height_m=1.7 mass_kg=70 inertia_x=auto inertia_y=auto inertia_z=auto"
  + " night=23:00-07:00 start=2024-03-05T08:30:00 diary=auto still_mg=8"
  + " figures=false segment_averages=false accept_changed=false");
run("SCG Help");
print("done");
