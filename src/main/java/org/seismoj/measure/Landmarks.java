package org.seismoj.measure;

import java.util.function.ToDoubleFunction;
import org.seismoj.point.Point;

/**
 * What the indices of one beat, single or averaged, are computed from. NaN is not measured.
 *
 * @param qOnsetMs on the same clock as {@code timeMs}
 * @param level the SCG's value at a point
 * @param inMg whether those values are in mg
 */
public record Landmarks(
    double rrMs,
    double aoAoMs,
    double qOnsetMs,
    ToDoubleFunction<Point> timeMs,
    ToDoubleFunction<Point> level,
    boolean inMg) {
  double ms(Point from, Point to) {
    return positive(timeMs.applyAsDouble(to) - timeMs.applyAsDouble(from));
  }

  double msFromQ(Point to) {
    return positive(timeMs.applyAsDouble(to) - qOnsetMs);
  }

  double riseMg(Point from, Point to) {
    return inMg ? level.applyAsDouble(to) - level.applyAsDouble(from) : Double.NaN;
  }

  double height(Point point) {
    return positive(level.applyAsDouble(point));
  }

  /** Points out of order, as a correction can leave them, measure nothing. */
  private static double positive(double value) {
    return value > 0 ? value : Double.NaN;
  }
}
