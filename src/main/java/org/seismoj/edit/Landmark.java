package org.seismoj.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seismoj.point.Point;

/**
 * What a user can place in a beat: a {@link Point} of the SCG, or the ECG's Q onset.
 *
 * @param point empty for the Q onset
 */
public record Landmark(Optional<Point> point) {
  public static final Landmark Q = new Landmark(Optional.empty());

  public static Landmark of(Point point) {
    return new Landmark(Optional.of(point));
  }

  /** In the order of the beat. */
  public static List<Landmark> all() {
    return Stream.concat(Stream.of(Q), Stream.of(Point.values()).map(Landmark::of)).toList();
  }

  String meaning() {
    return point.map(Point::meaning).orElse("onset of QRS");
  }

  @Override
  public String toString() {
    return point.map(Point::name).orElse("Q");
  }
}
