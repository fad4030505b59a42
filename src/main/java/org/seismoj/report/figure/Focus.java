package org.seismoj.report.figure;

import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.base.Words;
import org.seismoj.measure.Index;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.Series;
import org.seismoj.plot.Scale;
import org.seismoj.signal.TimeRanges;

/**
 * What a figure is to show, where its {@link FigureKind} leaves a choice.
 *
 * @param index for the figures of one index, or of another trended series
 * @param by the series whose groups of beats are averaged
 * @param fromS like {@code toS}, an end of the stretch; NaN leaves it to the figure
 * @param channel its name or number; empty leaves it to the figure
 */
public record Focus(Variable index, Series by, double fromS, double toS, String channel) {
  public static final Focus DEFAULT = of(Index.RR);

  public Focus(Variable index, double fromS, double toS) {
    this(index, BeatSeries.POSTURE, fromS, toS, "");
  }

  public static Focus of(Variable index) {
    return new Focus(index, Double.NaN, Double.NaN);
  }

  public static Focus by(Series series) {
    return new Focus(Index.RR, series, Double.NaN, Double.NaN, "");
  }

  public static Focus on(String channel) {
    return new Focus(Index.RR, BeatSeries.POSTURE, Double.NaN, Double.NaN, channel);
  }

  /** The axis of a stretch, cut to the recording; NaN stands for its start or its end. */
  static Scale stretch(Analysis analysis, double fromS, double toS) {
    TimeRanges.Range all = analysis.range();
    double firstS = fromS > all.fromS() ? fromS : all.fromS();
    double lastS = toS < all.toS() ? toS : all.toS();
    if (firstS < lastS) return Scale.inRecording(analysis.clock().start(), firstS, lastS);
    throw new InputException(
        Words.fill(
            "The stretch must run forwards, within the recording's {}{} s.",
            all.fromS() > 0 ? Numbers.brief(all.fromS()) + " to " : "",
            Numbers.brief(all.toS())));
  }
}
