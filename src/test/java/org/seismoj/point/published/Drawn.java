package org.seismoj.point.published;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seismoj.activity.Activity;
import org.seismoj.activity.Posture;
import org.seismoj.beat.Averaging;
import org.seismoj.beat.Beats;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.ValvePoints;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;

/** Recordings of identical beats, one a second, drawn as half cosines through given extremes. */
final class Drawn {
  static final int BEATS = 40;
  static final double T_END_MS = 380;

  /** Sørensen's mean sternal beat: pairs of ms after R and mg. */
  static final double[] STERNAL = {
    -50, 0, -15, -2, 17, 2, 40, -22, 64, 16, 118, -8, 170, 1, 300, -1, 351, 3, 366, -1, 381, 3.5,
    406, -6, 437, 1, 500, 0
  };

  private static final double RATE_HZ = 500;

  private Drawn() {}

  /** The beats of a shape for each beat's number; R lies half a second into each second. */
  static Trace scg(IntFunction<double[]> shapeOfBeat) {
    double[] x = new double[(int) ((BEATS + 0.4) * RATE_HZ)];
    for (int i = 0; i < x.length; i++) {
      double[] knots = shapeOfBeat.apply((int) (i / RATE_HZ));
      double ms = 1000 * (i / RATE_HZ % 1 - 0.5);
      for (int k = 2; k < knots.length; k += 2) {
        if (ms < knots[k - 2] || ms >= knots[k]) continue;
        double share =
            (1 - Math.cos(Math.PI * (ms - knots[k - 2]) / (knots[k] - knots[k - 2]))) / 2;
        x[i] = knots[k - 1] + share * (knots[k + 1] - knots[k - 1]);
      }
    }
    return new Trace(x, RATE_HZ, 0);
  }

  /** The sternal beat with some of its numbers changed, by their index. */
  static double[] sternal(IntToDoubleFunction change) {
    return IntStream.range(0, STERNAL.length)
        .mapToDouble(i -> STERNAL[i] + change.applyAsDouble(i))
        .toArray();
  }

  static PointRule.Input input(Trace scg) {
    return input(scg, true, T_END_MS, 1);
  }

  /** The first 10 s have the given motion, and the rest is still. */
  static PointRule.Input input(Trace scg, boolean inMg, double tEndMs, double motionMg) {
    var waves =
        new EcgWaves(
            afterR(-40), afterR(-25), afterR(tEndMs), Double.isNaN(tEndMs) ? "flat" : null);
    double[] sdMg = IntStream.range(0, BEATS / 5).mapToDouble(n -> n < 2 ? motionMg : 1).toArray();
    Posture[] postures = new Posture[sdMg.length];
    Arrays.fill(postures, Posture.SUPINE);
    return new PointRule.Input(
        scg,
        scg,
        List.of(),
        inMg,
        null,
        Beats.of(afterR(0), true, TimeRanges.NONE, TimeRanges.NONE),
        waves,
        new Activity(sdMg, postures, Activity.STILL_UNDER_MG, List.of()),
        Averaging.MEAN);
  }

  static double ms(ValvePoints points, Point point, int beat) {
    return 1000 * (points.beats().timesS(point)[beat] - beat - 0.5);
  }

  private static double[] afterR(double ms) {
    return IntStream.range(0, BEATS).mapToDouble(beat -> beat + 0.5 + ms / 1000).toArray();
  }
}
