package org.seismoj.point.published;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seismoj.activity.Activity;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.base.Progress;
import org.seismoj.point.PointRule;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Signal;
import org.seismoj.stats.Quantiles;

/**
 * Points for the 24-hour method of Di Rienzo and others (2012), which uses only motionless 5-s
 * segments. That paper gives no rule for points, so they are the same group's {@link SleepRule}'s,
 * with stillness in place of its artefact test.
 */
public record AmbulantRule(SleepSettings settings) implements PointRule {
  /** The wavelet removes only the baseline; the sleep rule expects nothing above this either. */
  private static final double LOW_PASS_HZ = 40;

  private static final int ORDER = 4;

  @Override
  public Selection select(Input input, Progress progress) {
    Activity activity = input.activity();
    return new SleepRule(settings)
        .select(
            input,
            beat -> faultOf(beat, activity),
            AmbulantRule::lowPassed,
            warnings(activity),
            progress);
  }

  private static Optional<String> faultOf(PaperBeat beat, Activity activity) {
    if (!activity.isMeasured()) return Optional.of("stillness unknown");
    for (double timeMs : new double[] {0, beat.endMs()}) {
      int segment = activity.segmentAt(beat.rS() + timeMs / 1000);
      if (segment < 0 || !activity.isMotionless(segment)) {
        return Optional.of("not in a motionless segment");
      }
    }
    return Optional.empty();
  }

  private static Signal lowPassed(Signal scg) {
    if (scg.rateHz() < 2.2 * LOW_PASS_HZ) return scg;
    return Butterworth.lowPass(LOW_PASS_HZ, ORDER, scg.rateHz()).apply(scg);
  }

  private static List<Message> warnings(Activity activity) {
    if (!activity.isMeasured()) {
      return List.of(
          Message.Kind.STILLNESS.warning(
              "The method's test of stillness needs 5 s of acceleration with gravity and a known unit, so it gives no points."));
    }
    if (IntStream.range(0, activity.count()).anyMatch(activity::isMotionless)) return List.of();
    String text = "No segment is motionless: the quietest has {} mg, and still_mg is {}.";
    String quietest = Numbers.fixed(Quantiles.of(activity.motionSdMg(), 0), 1);
    return List.of(Message.Kind.STILLNESS.warning(text, quietest, activity.stillUnderMg()));
  }
}
