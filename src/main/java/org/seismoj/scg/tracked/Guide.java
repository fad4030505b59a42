package org.seismoj.scg.tracked;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seismoj.scg.Fiducial;
import org.seismoj.scg.Point;
import org.seismoj.scg.tracked.Pattern.Match;

/**
 * A template with its points, ready to be followed into beats and into other templates.
 *
 * @param systole null if it has no systolic point
 * @param diastole null if it has no diastolic point
 */
record Guide(
    Template template,
    Map<Point, Fiducial> fiducials,
    @Nullable Complex systole,
    @Nullable Complex diastole) {
  /**
   * Half the stretch by which a wave is recognised in another template, and how far it is sought.
   */
  private static final double CONTEXT_MS = 60;

  private static final double REACH_MS = 48;

  /** Likeness from which another template is hinted to take the same wave. */
  private static final double LIKENESS_TO_HINT = 0.8;

  /** Likeness under which a wave that the user chose counts as absent. */
  private static final double LIKENESS_TO_PIN = 0.5;

  static Guide of(Template template, Map<Point, Fiducial> fiducials) {
    return new Guide(
        template,
        fiducials,
        complex(template, Complex.SYSTOLIC, fiducials),
        complex(template, Complex.DIASTOLIC, fiducials));
  }

  private static @Nullable Complex complex(
      Template template, List<Point> points, Map<Point, Fiducial> fiducials) {
    var found = points.stream().filter(p -> Objects.requireNonNull(fiducials.get(p)).isFound());
    List<Point> list = found.toList();
    return list.isEmpty() ? null : new Complex(template, list, fiducials);
  }

  Fiducial fiducial(Point point) {
    return Objects.requireNonNull(fiducials.get(point));
  }

  /** The guide of a related template, which leans to this one's waves and keeps pinned ones. */
  Guide handOn(Template other, Set<Point> pinned, WaveChooser chooser) {
    var fixed = new EnumMap<Point, Fiducial>(Point.class);
    var hints = new EnumMap<Point, Fiducial>(Point.class);
    double[] row = Pattern.row(other.scg());
    for (Point point : Point.values()) {
      Fiducial own = fiducial(point);
      Match match = own.isFound() ? recognise(point, other, row) : Match.NONE;
      var there = Fiducial.at(own.timeMs() + match.shiftMs(), own.confidence());
      if (pinned.contains(point)) {
        boolean shows = match.likeness() >= LIKENESS_TO_PIN;
        fixed.put(point, shows ? there : Fiducial.missing(Reasons.PIN_LOST));
      } else if (match.likeness() >= LIKENESS_TO_HINT) {
        hints.put(point, there);
      }
    }
    return of(other, chooser.choose(other, fixed, hints));
  }

  private Match recognise(Point point, Template other, double[] row) {
    double timeMs = fiducial(point).timeMs();
    double expectedMs =
        Complex.DIASTOLIC.contains(point)
            ? Rhythm.SYSTOLE_PER_INTERVAL * (other.rrMs() - template.rrMs())
            : 0;
    return new Pattern(template, timeMs - CONTEXT_MS, timeMs + CONTEXT_MS)
        .find(row, expectedMs, REACH_MS);
  }
}
