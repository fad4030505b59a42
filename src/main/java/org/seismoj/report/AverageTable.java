package org.seismoj.report;

import java.util.List;
import java.util.Optional;
import org.seismoj.base.Numbers;
import org.seismoj.scg.AveragedBeat;
import org.seismoj.signal.Trace;

/** {@code average.csv}: a row for every millisecond of an averaged beat. */
public final class AverageTable {
  private static final int DIGITS = 6;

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

  private static Column values(String key, String meaning, Optional<Trace> trace) {
    return new Column.Formatted(
        key,
        meaning,
        row -> trace.map(t -> Numbers.significant(t.values()[row], DIGITS)).orElse(""));
  }
}
