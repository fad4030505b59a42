package org.seismoj.point.tracked;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.tracked.Pattern.Match;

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
  private static final double MO_REACH_MS = 16;

  /** Likeness from which another template is hinted to take the same wave. */
  private static final double LIKENESS_TO_HINT = 0.8;

  /**
   * As a log ratio. Across a larger change, the wave's place is too unsure to tell it from others.
   */
  private static final double MOST_RATE_CHANGE_TO_HINT = 0.3;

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

  /**
   * The guide of a further template. Each point keeps to the wave of the first relative that has
   * it.
   *
   * @param relatives the most similar first
   */
  static Guide after(
      List<Guide> relatives, Template template, Set<Point> pinned, WaveChooser chooser) {
    var fixed = new EnumMap<Point, Fiducial>(Point.class);
    var hints = new EnumMap<Point, Hint>(Point.class);
    double[] row = Pattern.row(template.scg());
    for (Point point : Point.values()) {
      Guide source =
          relatives.stream().filter(g -> g.fiducial(point).isFound()).findFirst().orElse(null);
      if (source == null) continue;
      Match match = source.recognise(point, template, row);
      double thereMs = source.fiducial(point).timeMs() + match.shiftMs();
      if (pinned.contains(point)) {
        boolean shows = match.likeness() >= LIKENESS_TO_PIN;
        fixed.put(point, shows ? Fiducial.at(thereMs, 1) : Fiducial.missing(Reasons.PIN_LOST));
      } else if (match.likeness() >= LIKENESS_TO_HINT && source.isNearInRate(template)) {
        hints.put(point, Hint.requiring(thereMs));
      }
    }
    Map<Point, Fiducial> chosen = chooser.choose(template, fixed, hints);
    boolean firstAc = relatives.stream().noneMatch(g -> g.fiducial(Point.AC).isFound());
    if (firstAc && Objects.requireNonNull(chosen.get(Point.AC)).isDoubtful()) {
      // It would be handed on to all others, and the user would never see the doubt.
      fixed.put(Point.AC, Fiducial.missing(Reasons.AMBIGUOUS));
      chosen = chooser.choose(template, fixed, hints);
    }
    return of(template, chosen);
  }

  private boolean isNearInRate(Template other) {
    return Math.abs(Math.log(other.rrMs() / template.rrMs())) <= MOST_RATE_CHANGE_TO_HINT;
  }

  private Match recognise(Point point, Template other, double[] row) {
    if (point == Point.MO && fiducial(Point.AC).isFound()) {
      // Diastolic troughs look alike, so MO is sought only where AC's shift puts it.
      Match ac = recognise(Point.AC, other, row);
      if (ac.likeness() >= LIKENESS_TO_PIN) {
        return context(point).find(row, ac.shiftMs(), MO_REACH_MS);
      }
    }
    double expectedMs =
        Complex.DIASTOLIC.contains(point)
            ? Rhythm.SYSTOLE_PER_INTERVAL * (other.rrMs() - template.rrMs())
            : 0;
    return context(point).find(row, expectedMs, REACH_MS);
  }

  private Pattern context(Point point) {
    double timeMs = fiducial(point).timeMs();
    return new Pattern(template, timeMs - CONTEXT_MS, timeMs + CONTEXT_MS);
  }
}
