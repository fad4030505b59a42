package org.seismoj.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.Numbers;
import org.seismoj.base.Parallel;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.pipeline.GroupAverages;
import org.seismoj.pipeline.SegmentAverages;
import org.seismoj.signal.Trace;

/** {@code average.csv}: a row for every millisecond of an averaged beat. */
public final class AverageTable {
  private static final int DIGITS = 6;
  private static final int SEGMENT_FROM_MS = -100;
  private static final int SEGMENT_TO_MS = 600;
  private static final int SEGMENT_STEP_MS = 5;

  private AverageTable() {}

  /** The table of a beat; with none, it has no rows. */
  public static Table of(Optional<AveragedBeat> average) {
    Optional<Trace> scg = average.map(AveragedBeat::scg);
    return new Table(
        scg.map(trace -> trace.values().length).orElse(0),
        List.of(
            new Column.Numeric(
                "time_ms", "Time after the anchor", 0, row -> 1000 * scg.orElseThrow().timeAt(row)),
            values(
                "scg",
                "The filtered SCG, as analysed: in mg if its unit is known, else in the file's",
                scg),
            values("scg_sd", "The beats' spread about it", average.map(AveragedBeat::spread)),
            values(
                "ecg",
                "The filtered ECG: in mV if its unit is known, else in the file's",
                average.map(AveragedBeat::ecg))));
  }

  /** {@code averages.csv}: a column for each group. */
  public static Table ofGroups(GroupAverages groups) {
    var beats = new LinkedHashMap<>(groups.byPosture());
    beats.putAll(groups.byTimeOfDay());
    double fromS = beats.values().stream().mapToDouble(beat -> beat.scg().startS()).min().orElse(0);
    double toS = beats.values().stream().mapToDouble(beat -> beat.scg().endS()).max().orElse(0);
    var columns = new ArrayList<Column>();
    columns.add(
        new Column.Numeric("time_ms", "Time after the anchor", 0, row -> 1000 * fromS + row));
    beats.forEach(
        (name, beat) ->
            columns.add(
                new Column.Formatted(
                    name,
                    "The averaged SCG of that posture or time of day",
                    row -> Numbers.significant(beat.scg().at(fromS + row / 1000.0), DIGITS))));
    return new Table((int) Math.round(1000 * (toS - fromS)), columns);
  }

  /** {@code segment-averages.csv}: a row for each motionless segment, a column every 5 ms. */
  public static Table ofSegments(SegmentAverages segments) {
    int count = (SEGMENT_TO_MS - SEGMENT_FROM_MS) / SEGMENT_STEP_MS + 1;
    List<double[]> rows =
        Parallel.map(
            "Averaging segments",
            segments.count(),
            segments.progress(),
            row ->
                segments
                    .average(row)
                    .map(
                        beat ->
                            beat.scg()
                                .resampled(
                                    SEGMENT_FROM_MS / 1000.0, 1000.0 / SEGMENT_STEP_MS, count)
                                .values())
                    .orElse(new double[0]));
    var columns = new ArrayList<Column>();
    columns.add(new Column.Numeric("start_s", "Start of the segment", 0, segments::startS));
    for (int i = 0; i < count; i++) {
      int sample = i;
      columns.add(
          new Column.Formatted(
              "at_" + (SEGMENT_FROM_MS + i * SEGMENT_STEP_MS) + "_ms",
              "The averaged SCG at that time after the anchor",
              row ->
                  sample < rows.get(row).length
                      ? Numbers.significant(rows.get(row)[sample], 4)
                      : ""));
    }
    return new Table(rows.size(), columns);
  }

  private static Column values(String key, String meaning, Optional<Trace> trace) {
    return new Column.Formatted(
        key,
        meaning,
        row -> trace.map(t -> Numbers.significant(t.values()[row], DIGITS)).orElse(""));
  }
}
