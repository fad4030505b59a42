package org.seismoj.point.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.seismoj.base.Message;
import org.seismoj.base.Words;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Guidance;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.model.Reading;
import org.seismoj.point.tracked.TrackedRule;

/** Compares a paper's points with those of the default rule on the same average. */
final class WaveCheck {
  /** Neighbouring peaks lie 30 ms or more apart. */
  private static final double SAME_WAVE_MS = 20;

  private WaveCheck() {}

  /** A warning about the points that contradict a sure choice, unless the user has set them. */
  static List<Message> warnings(
      Map<Point, Fiducial> found, PointRule.Input input, Reading reading, Guidance guidance) {
    var others = new ArrayList<String>();
    TrackedRule.DEFAULT
        .choose(reading, input.rawScg().rateHz())
        .forEach(
            (point, sure) -> {
              double timeMs = found.containsKey(point) ? found.get(point).timeMs() : Double.NaN;
              boolean differs = Math.abs(timeMs - sure.timeMs()) > SAME_WAVE_MS;
              if (differs && !sure.isDoubtful() && !guidance.pinsMs().containsKey(point)) {
                others.add(
                    Words.fill(
                        "{} at {} ms, not {}",
                        point,
                        Math.round(sure.timeMs()),
                        Math.round(timeMs)));
              }
            });
    if (others.isEmpty()) return List.of();
    return List.of(
        Message.Kind.OTHER_WAVE
            .warning(
                "This method may be on the wrong wave: the default one is sure of {}.",
                String.join("; ", others))
            .withRemedy("Look at the averaged beat."));
  }
}
