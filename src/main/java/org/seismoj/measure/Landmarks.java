package org.seismoj.measure;

/**
 * What the indices of one beat, single or averaged, are computed from. NaN is not measured.
 *
 * @param qOnsetMs like the five points, a time on any one clock
 * @param ivcLevel like the next two, the SCG's value at that point
 * @param inMg whether those values are in mg
 */
public record Landmarks(
    double rrMs,
    double aoAoMs,
    double qOnsetMs,
    double mcMs,
    double ivcMs,
    double aoMs,
    double acMs,
    double moMs,
    double ivcLevel,
    double aoLevel,
    double acLevel,
    boolean inMg) {
  double pepMs() {
    return positive(aoMs - qOnsetMs);
  }

  double ictMs() {
    return positive(aoMs - mcMs);
  }

  double lvetMs() {
    return positive(acMs - aoMs);
  }

  double irtMs() {
    return positive(moMs - acMs);
  }

  double upstrokeMs() {
    return positive(aoMs - ivcMs);
  }

  double upstrokeMg() {
    return inMg ? aoLevel - ivcLevel : Double.NaN;
  }

  /** Points out of order, as a correction can leave them, measure nothing. */
  static double positive(double value) {
    return value > 0 ? value : Double.NaN;
  }
}
