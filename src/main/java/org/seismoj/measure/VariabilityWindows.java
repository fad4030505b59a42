package org.seismoj.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;
import org.seismoj.stats.Quantiles;

/**
 * The variability of each five minutes, from the start of a recording that lasts ten or more.
 *
 * @param windows those that the intervals cover well enough
 * @param beats how many the recording has
 */
public record VariabilityWindows(List<Window> windows, int beats) {
  private static final double LENGTH_S = 300;
  private static final double LEAST_COVERED = 0.5;

  /**
   * One window.
   *
   * @param fromBeat its beats run from this one up to {@code toBeat}
   * @param intervals how many entered the variability
   */
  public record Window(
      double startS, int fromBeat, int toBeat, int intervals, Variability variability) {}

  /** From each beat's time, and its interval or NaN. */
  public static VariabilityWindows of(
      double[] timesS, double[] intervalsMs, TimeRanges.Range range) {
    var windows = new ArrayList<Window>();
    int count = (int) ((range.toS() - range.fromS()) / LENGTH_S + 1e-6);
    for (int k = 0; count > 1 && k < count; k++) {
      double startS = range.fromS() + k * LENGTH_S;
      int from = Sorted.firstFrom(timesS, startS);
      int to = Sorted.firstFrom(timesS, startS + LENGTH_S);
      double[] ms = Arrays.copyOfRange(intervalsMs, from, to);
      double[] present = Quantiles.present(ms);
      if (Arrays.stream(present).sum() < 1000 * LEAST_COVERED * LENGTH_S) continue;
      Variability within = Variability.of(Arrays.copyOfRange(timesS, from, to), ms);
      windows.add(new Window(startS, from, to, present.length, within));
    }
    return new VariabilityWindows(List.copyOf(windows), timesS.length);
  }

  /** For every beat, the value of its window, or NaN. */
  public double[] ofBeats(VariabilityIndex index) {
    double[] values = new double[beats];
    Arrays.fill(values, Double.NaN);
    for (Window w : windows) Arrays.fill(values, w.fromBeat, w.toBeat, index.of(w.variability));
    return values;
  }
}
