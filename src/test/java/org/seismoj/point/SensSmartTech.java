package org.seismoj.point;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Channel;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Trace;

/**
 * A record of SensSmartTech (Lazović and others, PhysioNet): 30 s of ECG and apical SCG.
 *
 * @param s2OnsetMs the onset of the second heart sound after R, model-labelled; NaN if unclear
 */
public record SensSmartTech(
    String name,
    int person,
    boolean atRest,
    double s2OnsetMs,
    double[] rS,
    Signal ecg,
    Signal scg) {
  /** The records of a folder with {@code records.csv} and {@code r_peaks.csv}. */
  public static List<SensSmartTech> readAll(Path folder) throws IOException {
    Map<String, List<String[]>> peaks =
        rows(folder.resolve("r_peaks.csv")).collect(Collectors.groupingBy(row -> row[0]));
    return rows(folder.resolve("records.csv"))
        .map(row -> read(folder, row, peaks.get(row[0])))
        .toList();
  }

  private static Stream<String[]> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream().skip(1).map(line -> line.split(",", -1));
  }

  private static SensSmartTech read(Path folder, String[] row, List<String[]> peaks) {
    List<Channel> channels =
        RecordingFiles.read(folder.resolve(row[0] + ".hea"), ReadOptions.NONE, Progress.NONE)
            .channels();
    return new SensSmartTech(
        row[0],
        Integer.parseInt(row[1]),
        row[5].equals("rest"),
        row[7].isEmpty() ? Double.NaN : Double.parseDouble(row[7]),
        peaks.stream().mapToDouble(peak -> Double.parseDouble(peak[1])).toArray(),
        channels.get(0).signal(),
        channels.get(1).signal());
  }

  public PointRule.Input input() {
    return RuleInputs.of(scg, ecg, rS);
  }

  /** The record as a slower accelerometer would have stored it. */
  public SensSmartTech atRate(double rateHz) {
    Trace smooth = RuleInputs.copy(Butterworth.lowPass(0.47 * rateHz, 8, scg.rateHz()).apply(scg));
    Trace slower = smooth.resampled(0, rateHz, (int) (scg.endS() * rateHz));
    return new SensSmartTech(name, person, atRest, s2OnsetMs, rS, ecg, slower);
  }

  /** Whether a time after R lies from 10 ms before to 30 ms after the onset of the sound. */
  public boolean isClosure(double timeMs) {
    return Math.abs(timeMs - s2OnsetMs - 10) <= 20;
  }
}
