package org.seismoj.fiji.view.window;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.seismoj.base.Numbers;
import org.seismoj.beat.Beats;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.report.BeatTable;

/** Numbers as the status lines give them. */
public final class Captions {
  /** Stands between the facts in a line. */
  public static final String AND = "   ·   ";

  private static final List<Index> OF_A_BEAT = List.of(Index.PEP, Index.LVET);

  private Captions() {}

  /** A beat's numbers; once it is measured, also why any of them is missing. */
  public static String beat(Analysis analysis, int beat, boolean measured) {
    Beats beats = analysis.beats();
    var parts = new StringJoiner(AND);
    parts.add("Beat " + (beat + 1) + " at " + Numbers.fixed(beats.timesS()[beat], 3) + " s");
    if (analysis.isPlacedByHand(beat)) parts.add("corrected");
    index(Index.RR, beats.intervalsMs()[beat]).ifPresent(parts::add);
    if (measured) {
      for (Index index : OF_A_BEAT) {
        index(index, analysis.measures().series(index)[beat]).ifPresent(parts::add);
      }
      String reasons = BeatTable.reasons(analysis).apply(beat);
      if (!reasons.isEmpty()) parts.add("Missing " + reasons);
    }
    return parts.toString();
  }

  /** Such as "LVET 301.5 ms"; empty for NaN. */
  public static Optional<String> index(Index index, double value) {
    String number = Numbers.fixed(value, Math.min(2, index.decimals()));
    return Optional.of((index.label() + " " + number + " " + index.unit()).strip())
        .filter(text -> !number.isEmpty());
  }

  public static String range(double fromS, double toS) {
    return Numbers.fixed(fromS, 2) + " to " + Numbers.fixed(toS, 2) + " s";
  }

  /** A time at the tables' resolution of 0.1 ms, so that a recorded macro is exact and readable. */
  public static double roundedS(double timeS) {
    return Math.rint(timeS * 1e4) / 1e4;
  }
}
