package org.seismoj.point.tracked;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.seismoj.beat.BeatSampler;
import org.seismoj.point.Choice;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.model.Example;

/** Puts a template's points on the waves that another recording has chosen. */
record Following(Example example, Template template, WaveChooser chooser) {
  /** A person's ejection time differs by about this from day to day, the rate allowed for. */
  private static final double DAY_TO_DAY_MS = 25;

  /** Log odds against each such deviation. It picks among waves, and moves none. */
  private static final double TIME_WEIGHT = 6;

  /** Diastolic waves are more like one another than systolic ones, so their likeness tells less. */
  private static final double DIASTOLIC_LIKENESS = 0.4;

  /** A closure this sure by its own evidence is not moved, unless the example is corrected. */
  private static final double BEYOND_DOUBT = 0.9;

  /** So much of what a change of rate predicts may fail to come, as just after exercise. */
  private static final double RATE_DOUBT = 0.7;

  /** A pinned point is sought this far from the wave that is most like its own. */
  private static final int REFINE_MS = 10;

  private static final int OWN_WAVE_MS = 40;

  /** AO first, since it tells where to expect AC, which tells where to expect MO. */
  Map<Point, Fiducial> choose(Map<Point, Fiducial> pins) {
    var fixed = new EnumMap<Point, Fiducial>(Point.class);
    var hints = new EnumMap<Point, Hint>(Point.class);
    fixed.putAll(pins);
    Map<Point, Fiducial> alone = chooser.choose(template, pins, Map.of());
    double byRateMs = Rhythm.SYSTOLE_PER_INTERVAL * (template.rrMs() - example.reading().rrMs());
    double doubtMs = Math.hypot(DAY_TO_DAY_MS, RATE_DOUBT * byRateMs);
    lean(Point.AO, t -> 0, fixed, hints);
    hints.computeIfPresent(
        Point.AO,
        (point, hint) ->
            Hint.leaning(t -> hint.logOdds().applyAsDouble(t) + withClosure(t, byRateMs, doubtMs)));
    double aoShiftMs = shiftMs(Point.AO, chooser.choose(template, fixed, hints));
    handOn(Point.MC, aoShiftMs, fixed);
    handOn(Point.IVC, aoShiftMs, fixed);
    lean(Point.AC, near(Point.AC, aoShiftMs + byRateMs, doubtMs), fixed, hints);
    if (Objects.requireNonNull(alone.get(Point.S2)).confidence() >= BEYOND_DOUBT) {
      hints.remove(Point.AC);
    }
    double acShiftMs = shiftMs(Point.AC, chooser.choose(template, fixed, hints));
    handOn(Point.S2, acShiftMs, fixed);
    lean(Point.MO, near(Point.MO, acShiftMs, DAY_TO_DAY_MS / 2), fixed, hints);
    Map<Point, Fiducial> chosen = chooser.choose(template, fixed, hints);

    chosen.replaceAll(
        (point, found) ->
            fixed.containsKey(point)
                ? found
                : noSurerThanExample(point, found, Objects.requireNonNull(alone.get(point))));
    return chosen;
  }

  /** Likeness to a doubtful example cannot make a point sure; its own evidence can. */
  private Fiducial noSurerThanExample(Point point, Fiducial found, Fiducial alone) {
    Fiducial its = example.points().get(point);
    if (!found.isFound() || its == null || !its.isFound()) return found;
    boolean same = Math.abs(alone.timeMs() - found.timeMs()) <= Choice.SAME_WAVE_MS;
    double most = Math.max(its.confidence(), same ? alone.confidence() : 0);
    return Fiducial.at(found.timeMs(), Math.min(found.confidence(), most));
  }

  /** Log odds for an AO after which the valve closes as late as in the example. */
  private double withClosure(double aoMs, double byRateMs, double doubtMs) {
    DoubleUnaryOperator near = near(Point.S2, aoMs - example.timeMs(Point.AO) + byRateMs, doubtMs);
    return Math.log(
        1e-9 + template.reading().closure(aoMs).mean(t -> Math.exp(near.applyAsDouble(t))));
  }

  private double shiftMs(Point point, Map<Point, Fiducial> chosen) {
    return Objects.requireNonNull(chosen.get(point)).timeMs() - example.timeMs(point);
  }

  /**
   * Log odds for lying where a shift of the example's point predicts. During effort and recovery
   * systole goes its own way, so they fade out as either heart speeds up from 75 to 100 bpm.
   */
  private DoubleUnaryOperator near(Point point, double shiftMs, double doubtMs) {
    double expectedMs = example.timeMs(point) + shiftMs;
    double shorterMs = Math.min(template.rrMs(), example.reading().rrMs());
    double weight = TIME_WEIGHT * Math.max(0, Math.min(1, (shorterMs - 600) / 200));
    return t ->
        Double.isNaN(expectedMs) ? 0 : -weight * Choice.surprise((t - expectedMs) / doubtMs);
  }

  /** The model may overrule the example's own choice, but not a correction that is recognised. */
  private void lean(
      Point point, DoubleUnaryOperator prior, Map<Point, Fiducial> fixed, Map<Point, Hint> hints) {
    double ownMs = example.timeMs(point);
    if (Double.isNaN(ownMs)) return;
    double[] logOdds = new double[BeatSampler.columns(1)];
    boolean full = point == Point.AO || example.pinned().contains(point);
    int best = 0;
    for (int i = 0; i < logOdds.length; i++) {
      double t = BeatSampler.FROM_MS + i;
      logOdds[i] =
          (full ? 1 : DIASTOLIC_LIKENESS) * example.logOdds(ownMs, template.scg(), t)
              + prior.applyAsDouble(t);
      if (point == Point.AO && Math.abs(t - ownMs) > 200) logOdds[i] = 0;
      if (logOdds[i] > logOdds[best]) best = i;
    }
    hints.put(
        point,
        Hint.leaning(
            t ->
                t > BeatSampler.FROM_MS && t < BeatSampler.TO_MS
                    ? logOdds[BeatSampler.column(t, 1)]
                    : 0));
    if (logOdds[best] > 0) handOn(point, BeatSampler.FROM_MS + best - ownMs, fixed);
  }

  /** Fixes a point that is pinned in the example on the same place of its wave here. */
  private void handOn(Point point, double shiftMs, Map<Point, Fiducial> fixed) {
    if (!example.pinned().contains(point) || Double.isNaN(shiftMs)) return;
    double ownMs = example.timeMs(point);
    double most = Example.CHANCE_LIKENESS;
    double bestMs = Double.NaN;
    for (int ms = -REFINE_MS; ms <= REFINE_MS; ms++) {
      double t = ownMs + Math.rint(shiftMs) + ms;
      double likeness =
          Example.likeness(example.reading().scg(), ownMs, template.scg(), t, OWN_WAVE_MS);
      if (likeness > most) {
        most = likeness;
        bestMs = t;
      }
    }
    if (!Double.isNaN(bestMs)) fixed.putIfAbsent(point, Fiducial.at(bestMs, Math.min(1, most)));
  }
}
