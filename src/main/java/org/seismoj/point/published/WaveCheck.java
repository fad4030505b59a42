package org.seismoj.point.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.seismoj.base.Message;
import org.seismoj.base.Words;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Guidance;
import org.seismoj.point.Point;
import org.seismoj.point.model.Reading;

/** Compares a paper's AO and AC with what the default rule's model makes of the same average. */
final class WaveCheck {
  /** Neighbouring peaks lie 30 ms or more apart. */
  private static final Window SAME_PEAK = new Window(-20, 20);

  /** AC's peak follows the second sound by up to 40 ms, and the sound is timed to about 10 ms. */
  private static final Window AFTER_SOUND = new Window(-20, 50);

  private WaveCheck() {}

  /** A warning for each of the two that contradicts a sure choice, unless the user has set it. */
  static List<Message> warnings(Map<Point, Fiducial> found, Reading reading, Guidance guidance) {
    var warnings = new ArrayList<Message>();
    if (!reading.isClear()) return warnings;
    Fiducial ao = reading.ao(timeMs -> 0);
    for (Point point : List.of(Point.AO, Point.AC)) {
      boolean opens = point == Point.AO;
      Fiducial sure = opens ? ao : reading.closure(ao.timeMs()).s2();
      Window near = opens ? SAME_PEAK : AFTER_SOUND;
      double timeMs = Objects.requireNonNull(found.get(point)).timeMs();
      double laterMs = timeMs - sure.timeMs();
      boolean differs = laterMs < near.fromMs() || laterMs > near.toMs();
      if (differs && !sure.isDoubtful() && !guidance.pinsMs().containsKey(point)) {
        String text =
            "This method's {}, at {} ms, may be on the wrong wave: the default method is sure of {} at {} ms.";
        warnings.add(
            Message.Kind.OTHER_WAVE
                .warning(
                    Words.fill(
                        text,
                        point,
                        Math.round(timeMs),
                        opens ? "a peak" : "the valve's sound",
                        Math.round(sure.timeMs())))
                .withRemedy("Look at the averaged beat."));
      }
    }
    return warnings;
  }
}
