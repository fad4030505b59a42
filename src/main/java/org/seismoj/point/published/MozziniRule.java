package org.seismoj.point.published;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.beat.finder.SolbiatiMatcher;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Curve;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.Trace;

/**
 * The method of Mozzini, Solbiati, Locati and Caiani for 24-hour recordings. A beat is analysed if
 * a template matcher, which knows nothing of the ECG, finds one systolic complex in it. It is then
 * of class 1 with IVC, AO and a plausible AC, and of class 2 without AC; all others are of class 3.
 */
public record MozziniRule(MozziniSettings settings) implements PointRule {
  private static final double SEGMENT_S = 30;

  /** The matcher sees this much more, so that a complex on a segment's border is whole. */
  private static final double SEGMENT_MARGIN_S = 1;

  /** The paper finds MC this soon after R. */
  private static final double MC_WITHIN_MS = 40;

  /** A signal of 5 Hz and more has a peak within this time. */
  private static final double PEAK_WITHIN_MS = 200;

  @Override
  public Selection select(Input input, Progress progress) {
    Beats beats = input.beats();
    if (!beats.fromEcg()) return FoundPoints.withoutEcg(beats);
    double[] complexesS = complexesS(input.scg(), progress);
    boolean[] usable = new boolean[beats.count()];
    BeatPoints points =
        FoundPoints.ofEachBeat(
            beats,
            progress,
            number -> {
              PaperBeat beat = PaperBeat.of(input, number);
              int complexes =
                  Sorted.firstFrom(complexesS, beat.rS() + beat.endMs() / 1000)
                      - Sorted.firstFrom(complexesS, beat.rS() + PaperBeat.START_MS / 1000);
              usable[number] = complexes == 1;
              if (complexes == 1) return pointsOf(beat);
              return new FoundPoints(
                  complexes == 0 ? "no systolic complex" : "several systolic complexes");
            });
    return FoundPoints.withAverage(input, points, usable, this::pointsOf, List.of());
  }

  /** Each segment has its own template; a remainder joins the last. */
  private static double[] complexesS(Signal scg, Progress progress) {
    int count = (int) Math.max(1, (scg.endS() - scg.startS()) / SEGMENT_S);
    IntFunction<double[]> inSegment =
        segment -> {
          double fromS = scg.startS() + segment * SEGMENT_S;
          double toS = segment + 1 == count ? scg.endS() : fromS + SEGMENT_S;
          Trace part = scg.window(fromS - SEGMENT_MARGIN_S, toS + SEGMENT_MARGIN_S);
          return Arrays.stream(SolbiatiMatcher.find(part, Progress.NONE))
              .filter(timeS -> timeS >= fromS && timeS < toS)
              .toArray();
        };
    return Parallel.map("Matching the template", count, progress, inSegment).stream()
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private FoundPoints pointsOf(PaperBeat beat) {
    Curve scg = beat.curve(-1, MC_WITHIN_MS + PEAK_WITHIN_MS).orElse(null);
    if (scg == null) return new FoundPoints(FoundPoints.MISSING_SAMPLES);
    double mc = scg.highestPeakMs(0, MC_WITHIN_MS);
    double ao = firstPeakMs(scg, MC_WITHIN_MS + 1);
    double ivc = Double.isNaN(ao) ? ao : scg.negated().highestPeakMs(Double.isNaN(mc) ? 0 : mc, ao);
    if (Double.isNaN(ivc)) return new FoundPoints("no trough and peak after R");
    var found = new FoundPoints("not in this method");
    found.put(Point.MC, mc, "no peak within 40 ms of R");
    found.put(Point.IVC, ivc, "");
    found.put(Point.AO, ao, "");
    addClosure(beat, found);
    return found;
  }

  private void addClosure(PaperBeat beat, FoundPoints found) {
    if (Double.isNaN(beat.tEndMs())) {
      found.omit(FoundPoints.NO_T_END, Point.AC);
    } else if (Double.isNaN(beat.qOnsetMs() + beat.rrMs())) {
      found.omit("no Q onset or RR to check it by", Point.AC);
    } else if (!settings.allowsQt(beat.tEndMs() - beat.qOnsetMs(), beat.rrMs())) {
      found.omit("QT out of range", Point.AC);
    } else {
      double ac =
          beat.curve(beat.tEndMs() - 1, beat.tEndMs() + PEAK_WITHIN_MS)
              .map(scg -> firstPeakMs(scg, beat.tEndMs()))
              .orElse(Double.NaN);
      found.put(Point.AC, ac, "no peak after T end");
      if (!Double.isNaN(ac) && !settings.allowsQs2(ac - beat.qOnsetMs(), beat.rrMs())) {
        found.omit("Q to AC out of range", Point.AC);
      }
    }
  }

  private static double firstPeakMs(Curve scg, double fromMs) {
    double[] peaksMs = scg.peaksMs(fromMs, fromMs + PEAK_WITHIN_MS);
    return peaksMs.length == 0 ? Double.NaN : peaksMs[0];
  }
}
