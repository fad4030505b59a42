package org.seismoj.simulation;

import java.util.Arrays;
import java.util.List;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.TimeRanges.Range;

/** What the body adds to the heart's signals: gravity, breathing and movement. */
final class BodyMotion {
  /** Breathing rocks the sensor about the left-right axis by this angle. */
  private static final double BREATH_TILT_RAD = 0.008;

  private static final double BREATH_LIFT_MG = 0.5;
  private static final double STEPS_PER_S = 1.8;
  private static final double FADE_S = 0.2;

  private final Scenario scenario;
  private final List<Range> bouts;
  private final double[] boutEndsS;

  BodyMotion(Scenario scenario, TimeRanges movement) {
    this.scenario = scenario;
    bouts = movement.ranges();
    boutEndsS = bouts.stream().mapToDouble(Range::toS).toArray();
  }

  /** Gravity and breathing along a body axis (0 for x), in mg. */
  SignalPart gravity(int axis) {
    return SignalPart.slow(
        timeS -> {
          double[] up = upAt(timeS);
          double breath = scenario.breathAt(timeS);
          double tilt = BREATH_TILT_RAD * breath;
          return switch (axis) {
            case 0 -> 1000 * up[0];
            case 1 -> 1000 * (up[1] + tilt * up[2]);
            default -> 1000 * (up[2] - tilt * up[1]) + BREATH_LIFT_MG * breath;
          };
        });
  }

  /** Steps, sway and jolts while the wearer moves, with a standard deviation near {@code size}. */
  SignalPart shaking(long stream, double size) {
    return (samples, first, rateHz) -> {
      for (int b = Sorted.firstFrom(boutEndsS, first / rateHz); b < bouts.size(); b++) {
        Range bout = bouts.get(b);
        long from = Math.max(first, (long) Math.ceil(bout.fromS() * rateHz));
        if (from >= first + samples.length) break;
        long to = Math.min(first + samples.length, (long) Math.ceil(bout.toS() * rateHz));
        for (long k = from; k < to; k++) {
          double timeS = k / rateHz;
          double fade = Math.min(1, Math.min(timeS - bout.fromS(), bout.toS() - timeS) / FADE_S);
          samples[(int) (k - first)] += size * Noise.ease(fade) * shakeAt(stream, timeS);
        }
      }
    };
  }

  private static double shakeAt(long stream, double timeS) {
    double stride = Math.abs(2 * (timeS * STEPS_PER_S - Math.floor(timeS * STEPS_PER_S)) - 1);
    return 1.6 * (Noise.ease(stride) - 0.5)
        + 0.7 * Noise.smooth(stream, 7 * timeS)
        + 0.5 * Noise.smooth(~stream, 37 * timeS);
  }

  /** The unit vector that points up, on the body's axes. */
  private double[] upAt(double timeS) {
    Behaviour behaviour = scenario.behaviour;
    double[] up = behaviour.postureAt(timeS).up();
    int turn = behaviour.turnAt(timeS);
    double turnS = turn < 0 ? 0 : behaviour.turns().get(turn).timeS();
    if (turnS <= 0 || timeS >= turnS + Behaviour.TURN_S) return up;
    double[] before = behaviour.postureAt(Math.nextDown(turnS)).up();
    double done = Noise.ease((timeS - turnS) / Behaviour.TURN_S);
    Arrays.setAll(up, axis -> before[axis] + done * (up[axis] - before[axis]));
    return up;
  }
}
