package org.seismoj.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.point.model.Reading;

/** Looks for what silently ruins a study. It only warns, and changes no signal. */
public final class SignalChecks {
  /** Log odds by which the waves must fit better upside down. */
  private static final double FLIPPED_LOG_ODDS = 2;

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

  /** Checks the input of any rule, with the help of its averaged beat and its points. */
  public static Findings of(PointRule.Input input, @Nullable Reading own, ValvePoints points) {
    var warnings = new ArrayList<Message>();
    Reading reading = own != null ? own : readAll(input);
    boolean delayed = reading != null && reading.ecgDelayMs() != 0;
    if (reading != null && delayed) {
      warnings.add(delay(reading.ecgDelayMs()));
    } else if (reading != null && reading.isClear() && reading.logOddsOfFlip() > FLIPPED_LOG_ODDS) {
      warnings.add(
          Message.Kind.SCG_UPSIDE_DOWN
              .warning("The SCG may be upside down, since its waves fit better that way.")
              .withRemedy("Check that outward is positive; flip_scg turns it."));
    }
    clipping(input, points).ifPresent(warnings::add);
    lowRate(input.rawScg().rateHz()).ifPresent(warnings::add);
    return new Findings(List.copyOf(warnings), delayed);
  }

  private static @Nullable Reading readAll(PointRule.Input input) {
    int[] all = input.beats().included();
    return input.averageOf(all).map(average -> input.read(average, all)).orElse(null);
  }

  private static Message delay(double lateMs) {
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
