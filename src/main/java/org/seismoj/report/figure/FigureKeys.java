package org.seismoj.report.figure;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.measure.Index;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.pipeline.Series;
import org.seismoj.pipeline.Stretch;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;
import org.seismoj.signal.TimeRanges;

/** The keys by which a macro or a script asks for a figure. */
public final class FigureKeys {
  public static final Option<FigureKind> FIGURE =
      Option.of(
          "figure",
          "Figure",
          ValueType.choice(List.of(FigureKind.values()), FigureKind::key),
          Stream.of(FigureKind.values())
              .map(kind -> kind.key() + ": " + kind.title() + ".")
              .collect(Collectors.joining(" ")));
  private static final Option<Variable> INDEX =
      Option.of(
              "index",
              "Index",
              ValueType.choice(BeatSeries.trended(), Variable::key),
              "For the figures of one index: "
                  + Stream.of(FigureKind.values())
                      .filter(FigureKind::isOfIndex)
                      .map(FigureKind::key)
                      .collect(Collectors.joining(", "))
                  + ".")
          .orElse(Index.RR.key());

  private static final Option<Series> BY =
      Option.of(
              "by",
              "Groups by",
              ValueType.choice(
                  Stream.of(Series.Use.AVERAGES, Series.Use.TREND)
                      .flatMap(use -> BeatSeries.with(use).stream())
                      .distinct()
                      .toList(),
                  Series::key),
              "For figure=groups: what sorts the beats. A number sorts them into thirds.")
          .orElse(BeatSeries.POSTURE.key());

  public static final Option<String> CHANNEL =
      Option.of(
              ChannelBeats.KEY,
              "Channel",
              Options.SCG.type(),
              "For the beat image, the spectrogram and figure=channels: a channel's name, or its number from 1.")
          .orElse(Option.AUTO);

  public static final List<Option<?>> ALL =
      List.of(FIGURE, INDEX, BY, CHANNEL, Stretch.FROM_START, Stretch.TO_END);

  private FigureKeys() {}

  public static Focus focus(Values values, Analysis analysis) {
    var range =
        Stretch.isGiven(values)
            ? Stretch.of(values, analysis)
            : new TimeRanges.Range(Double.NaN, Double.NaN);
    return new Focus(
        values.get(INDEX), values.get(BY), range.fromS(), range.toS(), values.get(CHANNEL));
  }
}
