package org.seismoj.point.published;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Progress;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Beats;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Guidance;
import org.seismoj.point.NormalTimes;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.ValvePoints;
import org.seismoj.point.model.Reading;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;

/**
 * The points of Solbiati's bed-rest study: IVC, AO and AC on the median beat. The paper names them
 * but gives no windows, so these are SeismoJ's. Single beats get the same extremes, if they have
 * them close by.
 */
public final class SolbiatiRule implements PointRule {
  /** AO is the tallest peak this near an anchor in the systolic complex. */
  private static final double AROUND_ANCHOR_S = 0.1;

  /** After an R peak, the complex is centred about here. */
  private static final double AFTER_R_S = 0.11;

  /** IVC is the deepest trough this long before AO; the paper's quartiles reach 60 ms. */
  private static final double BEFORE_AO_S = 0.08;

  /** AC is the tallest peak this near the end of Weissler's ejection time. */
  private static final double AROUND_EJECTION_S = 0.07;

  /** A single beat's extreme lies this near the median beat's. */
  private static final double IN_BEAT_S = 0.02;

  private static final String NO_WAVE = "no such wave";

  @Override
  public Selection select(Input input, Progress progress) {
    return new Selection(
        input.beats().included(),
        (reading, guidance, later) -> onAll(input, reading, guidance, later));
  }

  private static ValvePoints onAll(
      Input input, @Nullable Reading reading, Guidance guidance, Progress progress) {
    Beats beats = input.beats();
    if (reading == null) return ValvePoints.none(beats.count(), "no usable beats");
    AveragedBeat median = reading.average();
    Map<Point, Double> timesS = onMedian(median, beats.fromEcg());
    var found = new FoundPoints(Fiducial.NOT_IN_METHOD);
    timesS.forEach((point, timeS) -> found.put(point, 1000 * timeS, NO_WAVE));
    BeatPoints points =
        FoundPoints.ofEachBeat(beats, progress, beat -> inBeat(input, beat, timesS));
    return new ValvePoints(
        median,
        found.fiducials(),
        points,
        Double.NaN,
        WaveCheck.warnings(found.fiducials(), input, reading, guidance));
  }

  private static Map<Point, Double> onMedian(AveragedBeat median, boolean fromEcg) {
    Trace scg = median.scg();
    double ao = extreme(scg, Point.AO, fromEcg ? AFTER_R_S : 0, AROUND_ANCHOR_S);
    double ivc = extreme(scg, Point.IVC, ao - BEFORE_AO_S / 2, BEFORE_AO_S / 2);
    double ac = extreme(scg, Point.AC, ao + ejectionS(median.rrMs()), AROUND_EJECTION_S);
    return new EnumMap<>(Map.of(Point.IVC, ivc, Point.AO, ao, Point.AC, ac));
  }

  /** Weissler's line for men. */
  private static double ejectionS(double rrMs) {
    return NormalTimes.of(60_000 / rrMs, false).lvetMs() / 1000;
  }

  private static FoundPoints inBeat(Input input, int beat, Map<Point, Double> timesS) {
    double anchorS = input.beats().timesS()[beat];
    var found = new FoundPoints(Fiducial.NOT_IN_METHOD);
    timesS.forEach(
        (point, afterS) -> {
          double timeS = extreme(input.scg(), point, anchorS + afterS, IN_BEAT_S);
          found.put(point, 1000 * (timeS - anchorS), NO_WAVE);
        });
    return found;
  }

  /** The time of the tallest peak near a time, or for IVC the deepest trough; NaN if none. */
  private static double extreme(Signal scg, Point point, double nearS, double reachS) {
    if (Double.isNaN(nearS)) return Double.NaN;
    double marginS = reachS + 0.5 / scg.rateHz();
    Trace window =
        Signals.scaled(scg, point == Point.IVC ? -1 : 1).window(nearS - marginS, nearS + marginS);
    double[] x = window.values();
    int[] peaks = Peaks.maxima(x, 0, x.length);
    int tallest = Peaks.highest(Indices.values(x, peaks), 0, peaks.length);
    return tallest < 0 ? Double.NaN : window.timeAt(Peaks.refined(x, peaks[tallest]));
  }
}
