package org.seismoj.point.tracked;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.tracked.Pattern.Match;

/**
 * The systolic or the diastolic waves of a template. They are found in a beat together, which keeps
 * each point on its wave; then each point's own wave is aligned, which measures its time.
 */
final class Complex {
  static final List<Point> SYSTOLIC = List.of(Point.MC, Point.IVC, Point.AO);
  static final List<Point> DIASTOLIC = List.of(Point.S2, Point.AC, Point.MO);

  /** How far a complex reaches beyond its first and last point. */
  private static final double MARGIN_MS = 40;

  /** Of its beginning: the margin, and the quick waves that follow the first point. */
  private static final double ONSET_MS = 90;

  /** Half the width of a point's own wave with its flanks, and with the waves beside it. */
  private static final double[] WAVE_MS = {24, 36, 48, 60};

  /** A wave that stands out less from a single beat's noise is aligned with those beside it. */
  private static final double LEAST_CLARITY = 1;

  /** How far a point may move against its complex. */
  private static final double WAVE_REACH_MS = 16;

  /** What rounding to the rows' grid, and the neighbours of a peak, add to a search. */
  private static final double ROUNDING_MS = 4 * Pattern.STEP_MS;

  private static final double LEAST_WAVE_LIKENESS = 0.3;

  private final Point[] points;
  private final double[] timesMs;
  private final Pattern[] waves;
  private final Pattern whole;
  private final Pattern onset;
  private final double fromMs;
  private final double toMs;
  private final double overhangMs;
  private final double usualPower;

  /** The complex of the {@code found} points, of which there is at least one. */
  Complex(Template template, List<Point> found, Map<Point, Fiducial> fiducials) {
    points = found.toArray(new Point[0]);
    timesMs = found.stream().map(fiducials::get).mapToDouble(Fiducial::timeMs).toArray();
    waves = new Pattern[points.length];
    double widestMs = 0;
    for (int p = 0; p < points.length; p++) {
      double halfMs = halfWidthMs(template, timesMs[p]);
      waves[p] = new Pattern(template, timesMs[p] - halfMs, timesMs[p] + halfMs);
      widestMs = Math.max(widestMs, halfMs);
    }
    overhangMs = widestMs - MARGIN_MS + WAVE_REACH_MS + ROUNDING_MS;
    fromMs = Arrays.stream(timesMs).min().orElseThrow() - MARGIN_MS;
    toMs = Arrays.stream(timesMs).max().orElseThrow() + MARGIN_MS;
    whole = new Pattern(template, fromMs, toMs);
    onset = new Pattern(template, fromMs, Math.min(toMs, fromMs + ONSET_MS), true);
    usualPower =
        Math.pow(
            Math.hypot(template.scg().rms(fromMs, toMs), template.spread().rms(fromMs, toMs)), 2);
  }

  private static double halfWidthMs(Template template, double timeMs) {
    for (double halfMs : WAVE_MS) {
      if (new Pattern(template, timeMs - halfMs, timeMs + halfMs).clarity() >= LEAST_CLARITY) {
        return halfMs;
      }
    }
    return WAVE_MS[WAVE_MS.length - 1];
  }

  /** How far beyond the complex, wherever it is found, the search for its waves reads a row. */
  double overhangMs() {
    return overhangMs;
  }

  double fromMs() {
    return fromMs;
  }

  double toMs() {
    return toMs;
  }

  /** The mean square of a usual beat here, its noise included. */
  double usualPower() {
    return usualPower;
  }

  Pattern whole() {
    return whole;
  }

  /** The slopes of its first waves, which still show where slow movement hides the whole. */
  Pattern onset() {
    return onset;
  }

  /** Measures the points in the row of a beat whose complex lies {@code shiftMs} later. */
  void measure(double[] row, double shiftMs, int beat, double anchorS, BeatPoints into) {
    for (int p = 0; p < points.length; p++) {
      Match match = waves[p].find(row, shiftMs, WAVE_REACH_MS);
      if (match.likeness() >= LEAST_WAVE_LIKENESS) {
        into.set(points[p], beat, anchorS + (timesMs[p] + match.shiftMs()) / 1000);
      } else {
        into.omit(points[p], beat, Reasons.UNLIKE);
      }
    }
  }

  void omit(int beat, String reason, BeatPoints into) {
    for (Point point : points) into.omit(point, beat, reason);
  }
}
