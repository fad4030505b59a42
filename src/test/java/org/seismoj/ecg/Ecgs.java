package org.seismoj.ecg;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.seismoj.base.Progress;
import org.seismoj.point.RuleInputs;
import org.seismoj.signal.Band;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;

/** ECGs for tests, and ways to spoil them. */
final class Ecgs {
  static final Scenario MINUTE = Scenario.of(60);
  static final Simulation PLAIN = MINUTE.simulate();
  static final Trace ECG = RuleInputs.copy(PLAIN.ecg());
  static final double[] R = PLAIN.truth().rS();

  private Ecgs() {}

  static double[] beatsOf(Signal ecg) {
    return RPeaks.detect(ecg, Progress.NONE);
  }

  static EcgWaves wavesOf(Signal ecg, double[] rS) {
    return Delineation.ofBeats(ecg, new Band(0.5, 40), 4, rS, Progress.NONE);
  }

  /** A copy whose samples in a stretch are changed, given their time and value. */
  static Trace changed(Signal ecg, double fromS, double toS, DoubleBinaryOperator change) {
    Trace copy = RuleInputs.copy(ecg);
    double[] x = copy.values();
    for (int i = 0; i < x.length; i++) {
      double timeS = copy.timeAt(i);
      if (timeS >= fromS && timeS < toS) x[i] = change.applyAsDouble(timeS, x[i]);
    }
    return copy;
  }

  /** A copy with a bell of the given deviation added near each of some times. */
  static Trace withBells(Signal ecg, double[] timesS, double afterS, double sdS, double height) {
    return changed(
        ecg,
        0,
        ecg.endS(),
        (t, x) -> {
          double off = (t - afterS - timesS[Sorted.nearest(timesS, t - afterS)]) / sdS;
          return x + height * Math.exp(-off * off / 2);
        });
  }

  static Trace faintNoise() {
    var random = new Random(1);
    return changed(ECG, 0, ECG.endS(), (t, x) -> 0.005 * random.nextGaussian());
  }

  static double[] outside(double[] timesS, double fromS, double toS) {
    return Arrays.stream(timesS).filter(t -> t < fromS || t > toS).toArray();
  }
}
