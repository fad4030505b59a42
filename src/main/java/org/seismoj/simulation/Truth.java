package org.seismoj.simulation;

import java.util.stream.IntStream;
import org.seismoj.beat.Beats;
import org.seismoj.point.Point;
import org.seismoj.signal.TimeRanges;

/**
 * Every simulated beat's times, in seconds. Each valve point is an extremum of the heart's part of
 * the dorso-ventral acceleration, before any filter.
 *
 * @param strength the SCG's size, as a multiple of the usual
 * @param movement when the wearer moves
 */
public record Truth(
    double[] rS,
    double[] qOnsetS,
    double[] tEndS,
    double[] mcS,
    double[] ivcS,
    double[] aoS,
    double[] acS,
    double[] moS,
    double[] strength,
    boolean[] ectopic,
    TimeRanges movement) {
  public int count() {
    return rS.length;
  }

  public double[] timesS(Point point) {
    return switch (point) {
      case MC -> mcS;
      case IVC -> ivcS;
      case AO -> aoS;
      case S2, AC -> acS;
      case MO -> moS;
    };
  }

  /** Whether movement touches a beat, from Q onset to MO. */
  public boolean isMoving(int beat) {
    return movement.overlaps(qOnsetS[beat], moS[beat]);
  }

  /** A point's mean time after R, over all beats. */
  public double meanMs(Point point) {
    double[] timesS = timesS(point);
    return IntStream.range(0, count())
        .mapToDouble(i -> 1000 * (timesS[i] - rS[i]))
        .average()
        .orElse(Double.NaN);
  }

  /** The beats as a faultless R-peak detector would give them. */
  public Beats beats() {
    return Beats.of(rS, true, TimeRanges.NONE, TimeRanges.NONE);
  }
}
