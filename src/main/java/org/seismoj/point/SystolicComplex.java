package org.seismoj.point;

import org.jspecify.annotations.Nullable;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.signal.Trace;

/**
 * Where the vibration of an averaged beat begins, judged by the SCG alone.
 *
 * @param onsetMs after the anchor
 * @param clarity the complex's size in standard errors of the average; about 1 in noise
 */
public record SystolicComplex(double onsetMs, double clarity) {
  /** How far from the anchor the complex is sought: beyond any device's delay. */
  private static final double SEARCH_MS = 240;

  /** Waves far from this time count less, lest a loud diastolic complex be taken for it. */
  private static final double USUAL_STRONGEST_MS = 30;

  private static final double DEVIATION_MS = 110;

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
  private static final double EARLIEST_ONSET_MS = -12;

  private static final double LATEST_ONSET_MS = 150;

  private static final double QRS_MS = 90;
  private static final double ECG_SMOOTHING_MS = 2;

  /** Of the QRS's steepest slope: R's upstroke reaches this, and an ordinary Q wave does not. */
  private static final double STEEP_SHARE = 0.45;

  /** R comes no later than this after the QRS first turns steep. */
  private static final double LONGEST_UPSTROKE_MS = 18;

  public static SystolicComplex of(AveragedBeat beat) {
    Curve scg = Curve.of(beat.scg());
    Curve power = scg.slope().map(v -> v * v).smoothed(SMOOTHING_MS);
    double reachMs = beat.rrMs() < 2 * SEARCH_MS ? beat.rrMs() / 2 : SEARCH_MS;
    Fiducial strongest =
        Choice.among(
            power.peaksMs(-reachMs, reachMs),
            t -> Math.log(power.at(t)) - Math.pow((t - USUAL_STRONGEST_MS) / DEVIATION_MS, 2) / 2);
    if (!strongest.isFound()) return new SystolicComplex(Double.NaN, 0);
    double strongestMs = strongest.timeMs();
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
   * Where R lies after the anchor: at about 0, unless the beats are anchored on a deep S wave. NaN
   * if there is no ECG, or if this complex comes too early or late for the ECG to be on time.
   */
  public double trueRMs(@Nullable Trace averagedEcg) {
    if (averagedEcg == null) return Double.NaN;
    Curve steepness = Curve.of(averagedEcg).smoothed(ECG_SMOOTHING_MS).slope().map(Math::abs);
    double level = STEEP_SHARE * steepness.max(-QRS_MS, QRS_MS / 2);
    double steepMs = -QRS_MS;
    while (steepness.at(steepMs) < level) steepMs++;
    double rMs = Math.min(0, steepMs + LONGEST_UPSTROKE_MS);
    boolean inTime = onsetMs >= rMs + EARLIEST_ONSET_MS && onsetMs <= rMs + LATEST_ONSET_MS;
    return inTime || !isClear() ? rMs : Double.NaN;
  }

  /** Where R would usually lie, after the anchor. */
  public double impliedRMs() {
    return onsetMs - USUAL_ONSET_MS;
  }
}
