package org.seismoj.point.model;

import static org.seismoj.point.model.Evidence.S2;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seismoj.point.Choice;
import org.seismoj.point.Fiducial;

/** How probable each time is as the onset of the second heart sound. */
public final class Closure {
  /** The confidence of S2 is the probability that the sound begins this near it. */
  private static final double NEAR_MS = 20;

  private final double[] shares;

  Closure(double[] odds) {
    shares = odds;
    Odds.normalise(shares);
  }

  /** A closure whose time is known. */
  public static Closure at(double timeMs) {
    double[] odds = new double[S2.count()];
    odds[S2.nearest(timeMs)] = 1;
    return new Closure(odds);
  }

  /** After further evidence, given as log odds by time. */
  public Closure given(DoubleUnaryOperator logOdds) {
    return new Closure(
        IntStream.range(0, shares.length)
            .mapToDouble(s -> shares[s] * Math.exp(logOdds.applyAsDouble(S2.at(s))))
            .toArray());
  }

  /** The expected value of a function of the time. */
  public double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int s = 0; s < shares.length; s++) {
      if (shares[s] > 0) sum += shares[s] * function.applyAsDouble(S2.at(s));
    }
    return sum;
  }

  public double shareWithin(double fromMs, double toMs) {
    double step = S2.stepMs();
    return mean(
        t -> Math.max(0, Math.min(toMs, t + step / 2) - Math.max(fromMs, t - step / 2)) / step);
  }

  /** The mean of the likeliest stretch; that of all might lie between two rival waves. */
  public Fiducial s2() {
    double[] near = new double[shares.length];
    int best = 0;
    for (int s = 0; s < near.length; s++) {
      if (shares[s] > 0) near[s] = shareWithin(S2.at(s) - NEAR_MS, S2.at(s) + NEAR_MS);
      if (near[s] > near[best]) best = s;
    }
    if (near[best] == 0) return Fiducial.missing(Choice.NO_WAVE);
    double middleMs = S2.at(best);
    double timeMs = given(t -> -Math.pow((t - middleMs) / (1.5 * NEAR_MS), 4)).mean(t -> t);
    return Fiducial.at(timeMs, Math.min(1, shareWithin(timeMs - NEAR_MS, timeMs + NEAR_MS)));
  }
}
