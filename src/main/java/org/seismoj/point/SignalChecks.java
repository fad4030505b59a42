package org.seismoj.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Averaging;
import org.seismoj.beat.Beats;
import org.seismoj.beat.EnsembleAverage;

/** Looks for what silently ruins a study. It only warns, and changes no signal. */
public final class SignalChecks {
  /** Log odds by which the systolic waves must fit better upside down. */
  private static final double FLIPPED_LOG_ODDS = 2;

  /** Above 110 bpm the systolic complex rings, and looks much the same either way up. */
  private static final double SHORTEST_RR_MS = 545;

  /** Where the second complex lies after R, in units of √(RR × 1 s). */
  private static final double DIASTOLE_FROM = 0.28;

  private static final double DIASTOLE_TO = 0.48;

  /** Under this rate one record in ten has its diastolic points on another wave. */
  private static final double RATE_FOR_ALL_POINTS_HZ = 90;

  /** Under this rate the systolic points move too. */
  private static final double RATE_FOR_ANY_POINT_HZ = 60;

  private SignalChecks() {}

  /**
   * What was found.
   *
   * @param ecgDelayed whether times from the ECG to the SCG are meaningless
   */
  public record Findings(List<Message> warnings, boolean ecgDelayed) {}

  /** Checks the input of any rule, with the help of what that rule found. */
  public static Findings of(PointRule.Input input, ValvePoints points) {
    var warnings = new ArrayList<Message>();
    boolean delayed = false;
    AveragedBeat average = points.average() != null ? points.average() : averageOfAll(input);
    if (average != null && average.ecg() != null && input.beats().fromEcg()) {
      var complex = SystolicComplex.of(average);
      double rMs = complex.trueRMs(average.ecg());
      delayed = Double.isNaN(rMs);
      if (delayed) {
        warnings.add(delay(complex));
      } else if (complex.isClear() && looksFlipped(average, rMs)) {
        warnings.add(
            Message.Kind.SCG_UPSIDE_DOWN
                .warning("The SCG may be upside down, since its waves fit better that way.")
                .withRemedy("Check that outward is positive; flip_scg turns it."));
      }
    }
    clipping(input, points).ifPresent(warnings::add);
    lowRate(input.rawScg().rateHz()).ifPresent(warnings::add);
    return new Findings(List.copyOf(warnings), delayed);
  }

  private static @Nullable AveragedBeat averageOfAll(PointRule.Input input) {
    Beats beats = input.beats();
    return EnsembleAverage.of(input.scg(), input.ecg(), beats, beats.included(), Averaging.MEAN)
        .orElse(null);
  }

  private static Message delay(SystolicComplex complex) {
    double lateMs = -complex.impliedRMs();
    return Message.Kind.ECG_DELAYED
        .warning(
            "The ECG seems to be "
                + (lateMs > 0 ? "delayed" : "ahead of the SCG")
                + " by roughly "
                + Numbers.fixed(10 * Math.rint(Math.abs(lateMs) / 10), 0)
                + " ms, since the chest vibrates "
                + (lateMs > 0 ? "before" : "long after")
                + " R.")
        .withRemedy(
            "PEP and QS2 stay empty until ecg_delay_ms has the device's true delay; LVET holds.");
  }

  /** Both complexes must say so: the first by its triple of waves, the second by a sharp trough. */
  private static boolean looksFlipped(AveragedBeat average, double rMs) {
    Curve scg = Curve.of(average.scg());
    double rrMs = average.rrMs();
    if (!(rrMs > SHORTEST_RR_MS)) return false;
    double upright = new Systole(scg, rrMs, rMs, true).bestScore();
    double flipped = new Systole(scg.negated(), rrMs, rMs, true).bestScore();
    double scaleMs = Math.sqrt(1000 * rrMs);
    double fromMs = rMs + DIASTOLE_FROM * scaleMs;
    double toMs = rMs + DIASTOLE_TO * scaleMs;
    return flipped - upright > FLIPPED_LOG_ODDS
        && scg.bend().map(v -> v * v * v).mean(fromMs, toMs) < 0;
  }

  /** Movement may saturate a sensor without harm, so beats that were measured are looked at. */
  private static Optional<Message> clipping(PointRule.Input input, ValvePoints points) {
    int[] included = input.beats().included();
    double[] aoS = points.beats().timesS(Point.AO);
    int[] measured = Arrays.stream(included).filter(b -> !Double.isNaN(aoS[b])).toArray();
    double share =
        Clipping.share(
            input.rawScg(), input.beats().timesS(), measured.length > 0 ? measured : included);
    return share == 0
        ? Optional.empty()
        : Optional.of(
            Message.Kind.CLIPPING.warning(
                "The SCG is clipped in "
                    + Numbers.fixed(100 * share, 0)
                    + " % of the beats: amplitudes are too small, and peaks may have moved."));
  }

  private static Optional<Message> lowRate(double rateHz) {
    if (rateHz >= RATE_FOR_ALL_POINTS_HZ) return Optional.empty();
    String doubtful = rateHz < RATE_FOR_ANY_POINT_HZ ? "any valve point" : "AC and MO";
    return Optional.of(
        Message.Kind.LOW_RATE
            .warning(
                "A sampling rate of "
                    + Numbers.brief(rateHz)
                    + " Hz is too low to be sure of "
                    + doubtful
                    + ", since neighbouring waves merge.")
            .withRemedy("100 Hz or more is better."));
  }
}
