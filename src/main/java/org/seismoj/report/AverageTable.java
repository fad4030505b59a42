package org.seismoj.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.seismoj.base.Parallel;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.BeatSampler;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.pipeline.SegmentAverages;
import org.seismoj.pipeline.Series;
import org.seismoj.sensor.ShownLead.Nature;
import org.seismoj.signal.Trace;
import org.seismoj.tabular.Precision;
import org.seismoj.tabular.Table;
import org.seismoj.tabular.TableBuilder;

/** The tables of averaged beats. */
public final class AverageTable {
  private static final String TIME = "Time after the anchor";
  private static final int SEGMENT_FROM_MS = -100;
  private static final int SEGMENT_TO_MS = 600;
  private static final int SEGMENT_STEP_MS = 5;

  private AverageTable() {}

  /** {@code average.csv}: a row for every millisecond; without a beat, no rows. */
  public static Table of(Optional<AveragedBeat> average) {
    Optional<Trace> scg = average.map(AveragedBeat::scg);
    String unit = " if its unit is known, else in the file's";
    return TableBuilder.ofRows(scg.map(trace -> trace.values().length).orElse(0))
        .fixed("time_ms", TIME, 0, row -> 1000 * scg.orElseThrow().timeAt(row))
        .number("scg", "The filtered SCG, as analysed: in mg" + unit, values(scg))
        .number("scg_sd", "The beats' spread about it", values(average.map(AveragedBeat::spread)))
        .number("ecg", "The filtered ECG: in mV" + unit, values(average.map(AveragedBeat::ecg)))
        .build();
  }

  /** {@code channels.csv}: a column for each channel, if there are more than an ECG and an SCG. */
  static Table ofChannels(Analysis analysis) {
    List<ChannelBeats> channels = ChannelBeats.all(analysis);
    if (channels.stream().allMatch(c -> c.is(Nature.ECG) || c.is(Nature.SCG))) channels = List.of();
    String meaning = "The averaged beat of the channel that it names; of a sound, its envelope";
    var traces = new LinkedHashMap<String, Trace>();
    for (ChannelBeats channel : channels) {
      analysis
          .average()
          .filter(beat -> channel.is(Nature.ECG))
          .map(AveragedBeat::ecg)
          .or(() -> channel.average().map(AveragedBeat::scg))
          .ifPresent(trace -> traces.put(channel.lead().label(), trace));
    }
    var table = inBeat(!traces.isEmpty());
    traces.forEach((name, t) -> table.number(name, meaning, toPeak(t), i -> t.values()[i]));
    return table.build();
  }

  /** {@code averages.csv}: a column for each group of each series that asks for it. */
  static Table ofGroups(Analysis analysis) {
    var beats = new LinkedHashMap<String, AveragedBeat>();
    BeatSeries.with(Series.Use.AVERAGES).forEach(by -> beats.putAll(analysis.averagesBy(by)));
    var table = inBeat(!beats.isEmpty());
    String meaning = "The averaged SCG of that group of beats, such as a posture or a time of day";
    beats.forEach((name, beat) -> table.number(name, meaning, i -> beat.scg().values()[i]));
    return table.build();
  }

  private static TableBuilder<Integer> inBeat(boolean hasRows) {
    return TableBuilder.ofRows(hasRows ? BeatSampler.columns(1) : 0)
        .fixed("time_ms", TIME, 0, row -> BeatSampler.FROM_MS + row);
  }

  /** Five digits of the peak. Fixed decimals are written much faster than significant ones. */
  private static Precision toPeak(Trace trace) {
    double peak = 0;
    for (double value : trace.values()) {
      if (Math.abs(value) > peak) peak = Math.abs(value);
    }
    if (peak < 1e-3) return Precision.significant(5);
    return Precision.decimals(Math.max(0, 4 - (int) Math.floor(Math.log10(peak))));
  }

  /** {@code segment-averages.csv}: a row for each motionless segment, a column every 5 ms. */
  static Table ofSegments(Analysis analysis) {
    var segments = new SegmentAverages(analysis);
    int count = (SEGMENT_TO_MS - SEGMENT_FROM_MS) / SEGMENT_STEP_MS + 1;
    Function<AveragedBeat, Trace> coarse =
        beat -> beat.scg().resampled(SEGMENT_FROM_MS / 1000.0, 1000.0 / SEGMENT_STEP_MS, count);
    List<Optional<Trace>> rows =
        Parallel.map(
            "Averaging segments",
            segments.count(),
            analysis.progress(),
            row -> segments.average(row).map(coarse));
    var table = TableBuilder.ofRows(rows.size());
    table.fixed("start_s", "Start of the segment", 0, segments::startS);
    for (int i = 0; i < count; i++) {
      int sample = i;
      table.number(
          "at_" + (SEGMENT_FROM_MS + i * SEGMENT_STEP_MS) + "_ms",
          "The averaged SCG at that time after the anchor",
          Precision.significant(4),
          row -> values(rows.get(row)).applyAsDouble(sample));
    }
    return table.build();
  }

  private static ToDoubleFunction<Integer> values(Optional<Trace> trace) {
    return row -> trace.map(t -> t.values()[row]).orElse(Double.NaN);
  }
}
