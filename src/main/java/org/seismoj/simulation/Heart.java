package org.seismoj.simulation;

import java.util.BitSet;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Draws a scenario's beats: their intervals, valve times and strength. */
final class Heart {
  private static final double FIRST_BEAT_S = 0.5;

  /** Beats end this long before the recording does, so that the last one is whole. */
  private static final double TAIL_S = 0.55;

  private static final double SHORTEST_INTERVAL_S = 0.19;

  /** An ectopic beat comes after this share of the interval, and the next beat is on time. */
  private static final double COUPLING = 0.62;

  private static final double ECTOPIC_DELAY_MS = 30;
  private static final double FIBRILLATION_SPREAD = 0.2;
  private static final double Q_ONSET_S = 0.04;
  private static final double T_END_TO_AC_S = 0.01;

  private final Scenario scenario;
  private final ValveTimes valves;
  private final Random random;

  Heart(Scenario scenario) {
    this.scenario = scenario;
    valves = Objects.requireNonNullElse(scenario.valves, scenario.site.typicalAt(scenario.rateBpm));
    random = new Random(Noise.mix(~scenario.seed));
  }

  Truth beat() {
    var times = DoubleStream.builder();
    var premature = new BitSet();
    double timeS = FIRST_BEAT_S;
    for (int i = 0; timeS < scenario.durationS - TAIL_S; i++) {
      times.add(timeS);
      double intervalS = intervalAt(timeS);
      if (premature.get(i)) {
        intervalS *= 2 - COUPLING;
      } else if (random.nextDouble() * (1 - scenario.ectopicShare) < scenario.ectopicShare) {
        premature.set(i + 1);
        intervalS *= COUPLING;
      }
      timeS += Math.max(SHORTEST_INTERVAL_S, intervalS);
    }
    double[] rS = times.build().toArray();
    int n = rS.length;
    var truth =
        new Truth(
            rS,
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new boolean[n],
            scenario.behaviour.movement());
    for (int i = 0; i < n; i++) contract(truth, i, premature.get(i));
    return truth;
  }

  /** The 24-hour cosine, as a share of the mean interval. */
  private double dailyAt(double timeS) {
    return scenario.dailyShare
        * Math.cos(2 * Math.PI * (scenario.hourAt(timeS) - scenario.dailyPeakH) / 24);
  }

  private double intervalAt(double timeS) {
    double meanS = 60 / scenario.rateBpm * (1 + dailyAt(timeS));
    if (scenario.fibrillation) {
      return meanS
          * Math.exp(FIBRILLATION_SPREAD * (random.nextGaussian() - FIBRILLATION_SPREAD / 2));
    }
    double slowWaves = Noise.smooth(scenario.seed + 1, timeS / 5);
    double variation =
        -0.035 * scenario.breathAt(timeS) + 0.02 * slowWaves + 0.006 * random.nextGaussian();
    // A fast heart varies less, even in proportion.
    return meanS * (1 + variation * Math.min(1, meanS));
  }

  /**
   * Breathing in delays the opening and shortens the ejection, as it lessens the left heart's
   * filling.
   */
  private void contract(Truth truth, int i, boolean ectopic) {
    double rS = truth.rS()[i];
    double breath = scenario.breathAt(rS);
    double daily = dailyAt(rS);
    double filling =
        scenario.fibrillation && i > 0
            ? Math.min(1.3, (rS - truth.rS()[i - 1]) * scenario.rateBpm / 60)
            : 1;
    double delayMs = 3 * breath + random.nextGaussian() + (ectopic ? ECTOPIC_DELAY_MS : 0);
    double stretch =
        Site.ejectionMs(scenario.rateBpm / (1 + daily)) / Site.ejectionMs(scenario.rateBpm);
    stretch *= (1 - 0.018 * breath + 0.005 * random.nextGaussian()) * Math.pow(filling, 0.2);
    double ejectionMs = (valves.acMs() - valves.aoMs()) * stretch * (ectopic ? 0.8 : 1);
    truth.qOnsetS()[i] = rS - Q_ONSET_S * (ectopic ? 2 : 1);
    truth.mcS()[i] = rS + (valves.mcMs() + delayMs) / 1000;
    truth.ivcS()[i] = rS + (valves.ivcMs() + delayMs) / 1000;
    truth.aoS()[i] = rS + (valves.aoMs() + delayMs) / 1000;
    truth.acS()[i] = truth.aoS()[i] + ejectionMs / 1000;
    truth.moS()[i] = truth.acS()[i] + (valves.moMs() - valves.acMs()) * (1 + 0.03 * breath) / 1000;
    truth.tEndS()[i] = truth.acS()[i] - T_END_TO_AC_S;
    truth.strength()[i] =
        (1 - daily)
            * (1 - 0.1 * breath + 0.03 * random.nextGaussian())
            * Math.sqrt(filling)
            * (ectopic ? 0.55 : 1);
    truth.ectopic()[i] = ectopic;
  }
}
