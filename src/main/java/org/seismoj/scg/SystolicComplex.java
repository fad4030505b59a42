package org.seismoj.scg;

import java.util.Arrays;
import org.seismoj.stats.Quantiles;

/**
 * Where the vibration of an averaged beat begins, judged by the SCG alone.
 *
 * @param onsetMs after the anchor
 * @param clarity the complex's size in standard errors of the average; about 1 in noise
 */
public record SystolicComplex(double onsetMs, double clarity) {
  /** How far from the anchor the complex is sought: beyond any device's delay. */
  private static final double SEARCH_MS = 240;

  /** Bridges the half waves of the complex. */
  private static final double SMOOTHING_MS = 10;

  /** The complex's strongest wave comes no later than this after its first. */
  private static final double LONGEST_RISE_MS = 130;

  /** Of the strongest wave: above the atria's vibration, below that of the mitral valve. */
  private static final double ONSET_SHARE = 0.55;

  private static final double LENGTH_MS = 150;

  /** An average of noise stays far below this clarity. */
  private static final double LEAST_CLARITY = 3;

  /** A true onset lies about this long after R. */
  private static final double USUAL_ONSET_MS = 22;

  /** The ventricles cannot shake the chest before they are excited, nor wait this long. */
  private static final double EARLIEST_ONSET_MS = -10;

  private static final double LATEST_ONSET_MS = 150;

  /** A normal QRS reaches its R peak within this time. */
  private static final double LONGEST_Q_TO_R_MS = 42;

  public static SystolicComplex of(AveragedBeat beat) {
    Curve scg = Curve.of(beat.scg());
    Curve power = scg.slope().map(v -> v * v).smoothed(SMOOTHING_MS);
    double reachMs = beat.rrMs() < 2 * SEARCH_MS ? beat.rrMs() / 2 : SEARCH_MS;
    double strongestMs = power.highestPeakMs(-reachMs, reachMs);
    if (Double.isNaN(strongestMs)) return new SystolicComplex(Double.NaN, 0);
    double level = ONSET_SHARE * ONSET_SHARE * power.at(strongestMs);
    double onsetMs = strongestMs - LONGEST_RISE_MS;
    while (power.at(onsetMs) < level) onsetMs++;
    double endMs = onsetMs + LENGTH_MS;
    double error = Curve.of(beat.spread()).rms(onsetMs, endMs) / Math.sqrt(beat.beats());
    return new SystolicComplex(onsetMs, scg.rms(onsetMs, endMs) / error);
  }

  /** Whether the beats share a vibration at all. */
  public boolean isClear() {
    return clarity >= LEAST_CLARITY;
  }

  /**
   * Where R lies after the anchor: at 0, or earlier if the beats are anchored on a deep S wave. NaN
   * if there is no ECG, or if this complex comes too early or late for the ECG to be on time.
   */
  public double trueRMs(PointRule.Input input) {
    if (!input.beats().fromEcg()) return Double.NaN;
    double[] anchorsS = input.beats().timesS();
    double[] qOnsetsMs = new double[anchorsS.length];
    Arrays.setAll(qOnsetsMs, b -> 1000 * (input.waves().qOnsetS()[b] - anchorsS[b]));
    double latestMs = Quantiles.median(qOnsetsMs) + LONGEST_Q_TO_R_MS;
    double rMs = latestMs < 0 ? latestMs : 0;
    boolean inTime = onsetMs >= rMs + EARLIEST_ONSET_MS && onsetMs <= rMs + LATEST_ONSET_MS;
    return inTime || !isClear() ? rMs : Double.NaN;
  }

  /** Where R would usually lie, after the anchor. */
  public double impliedRMs() {
    return onsetMs - USUAL_ONSET_MS;
  }
}
