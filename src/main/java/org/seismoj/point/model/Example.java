package org.seismoj.point.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.seismoj.point.Choice;
import org.seismoj.point.Curve;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;

/**
 * A recording's choice of waves, for others of the same person to follow. It only tells which wave
 * is meant: every time is still measured in the recording that follows.
 *
 * @param pinned the points that the user has set
 */
public record Example(Reading reading, Map<Point, Fiducial> points, Set<Point> pinned) {
  /** Half the stretch by which a wave is recognised: all of its complex. */
  private static final int CONTEXT_MS = 130;

  /** Log odds for each unit of likeness. */
  private static final double LIKENESS_WEIGHT = 20;

  /** Any two beats are about this alike somewhere, so less says nothing. */
  public static final double CHANCE_LIKENESS = 0.5;

  /** The log odds that a wave of another beat is the one at {@code ownMs} here. */
  public double logOdds(double ownMs, Curve other, double otherMs) {
    return logOdds(likeness(reading.scg(), ownMs, other, otherMs));
  }

  private static double logOdds(double likeness) {
    return likeness > CHANCE_LIKENESS ? LIKENESS_WEIGHT * (likeness - CHANCE_LIKENESS) : 0;
  }

  /** How alike two beats are over the whole complex around a wave of each. */
  public static double likeness(Curve a, double aMs, Curve b, double bMs) {
    return likeness(a, aMs, b, bMs, CONTEXT_MS);
  }

  /** The correlation of two stretches, under a taper. */
  public static double likeness(Curve a, double aMs, Curve b, double bMs, int halfMs) {
    double product = 0;
    double aPower = 0;
    double bPower = 0;
    for (int ms = -halfMs; ms <= halfMs; ms += 4) {
      double taper = 1 - Math.pow(ms / (double) halfMs, 2);
      double x = a.at(aMs + ms);
      double y = b.at(bMs + ms);
      product += taper * x * y;
      aPower += taper * x * x;
      bPower += taper * y * y;
    }
    return product / Math.sqrt(aPower * bPower);
  }

  /** A candidate for AO in one of several readings. */
  public record Vote(int reading, Fiducial ao) {}

  /**
   * The AO that its own reading and all the others, by their like waves, support best. Its
   * confidence is that of their mean, since visits of one heart are no independent witnesses.
   */
  public static Vote bestSupported(List<Reading> readings) {
    var best = new Vote(0, Fiducial.missing(Choice.NO_WAVE));
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < readings.size(); i++) {
      Reading own = readings.get(i);
      DoubleUnaryOperator support =
          aoMs ->
              readings.stream()
                  .mapToDouble(
                      other ->
                          other.equals(own) ? own.logAo(aoMs) : support(own.scg(), aoMs, other))
                  .average()
                  .orElseThrow();
      Fiducial ao = Choice.among(own.candidatesMs(), support);
      if (ao.isFound() && support.applyAsDouble(ao.timeMs()) > most) {
        most = support.applyAsDouble(ao.timeMs());
        best = new Vote(i, ao);
      }
    }
    return best;
  }

  private static double support(Curve scg, double aoMs, Reading other) {
    double odds = 0;
    for (double ms : other.candidatesMs()) {
      odds += Math.exp(other.logAo(ms) + logOdds(likeness(scg, aoMs, other.scg(), ms)));
    }
    return odds > 0 ? Math.log(odds) : 0;
  }

  public double timeMs(Point point) {
    Fiducial found = points.get(point);
    return found == null ? Double.NaN : found.timeMs();
  }
}
