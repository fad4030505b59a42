package org.seismoj.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.seismoj.base.Numbers;
import org.seismoj.breath.Breathing;
import org.seismoj.breath.Swing;
import org.seismoj.measure.Index;
import org.seismoj.measure.Variability;
import org.seismoj.measure.VariabilityIndex;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.report.RhythmTables;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.FigureKind.Topic;
import org.seismoj.rhythm.HeartRhythm;

/** The report's parts on rhythm and on breathing, and their sentences in the methods. */
final class RhythmSections {
  private static final List<Index> SWINGING =
      List.of(Index.RR, Index.PEP, Index.LVET, Index.AMPLITUDE);

  private RhythmSections() {}

  static Html rhythm(Analysis analysis, Illustrations figures) {
    if (Double.isNaN(analysis.measures().ofAverage(Index.RR))) return Html.EMPTY;
    HeartRhythm rhythm = analysis.get(RhythmStages.RHYTHM);
    var tiles = new ArrayList<Html>();
    tiles.add(Html.tile("rhythm", rhythm.name()));
    tiles.add(Html.tile("ectopic beats", Numbers.fixed(rhythm.ectopicBeats(), 0)));
    for (VariabilityIndex index : VariabilityIndex.ALL) {
      Variable v = index.heading();
      String value = Rounded.digits(index.of(analysis.variability()));
      tiles.add(Html.tile(v.label(), Rounded.inUnit(value, v.unit()).strip()));
    }
    String which =
        RhythmStages.countsAll(analysis)
            ? "Every interval counts, ectopic ones too"
            : "Only intervals between normal beats count";
    String caution =
        "The rhythm is irregular: these numbers describe that, and not autonomic tone. ";
    return Html.of(
        Html.tiles(tiles.toArray(Html[]::new)),
        Html.aside(
            (rhythm.isIrregular() ? caution : "") + which + "; none spans a gap or a missed beat."),
        figures.wide(Topic.INTERVALS, ""),
        figures.grid(Topic.RHYTHM, 380));
  }

  static Html breathing(Analysis analysis, Illustrations figures) {
    Breathing breathing = analysis.get(RhythmStages.BREATHING);
    if (!breathing.shows()) return Html.EMPTY;
    double seenS = breathing.breaths().stream().mapToDouble(b -> b.toS() - b.fromS()).sum();
    Html tiles =
        Html.tiles(
            Html.tile("breaths a minute", Numbers.fixed(breathing.perMinute(), 1)),
            Html.tile("source", breathing.source()),
            Html.tile("of the time", Rounded.percent(100 * seenS / analysis.durationS())));
    String inferred =
        "Without a belt, inspiration is inferred from heart rate and the wave's shape.";
    return Html.of(
        tiles,
        figures.wide(Topic.BREATHING, breathing.fromBelt() ? "" : inferred),
        Html.of(swings(analysis), figures.each(FigureKind.SWING, List.copyOf(SWINGING), 190))
            .asSubsection("Over a breath"));
  }

  /** What was done, for a manuscript; empty if nothing was. */
  static String methods(Analysis analysis) {
    var text = new StringJoiner(" ");
    Variability variability = analysis.variability();
    if (!Double.isNaN(variability.rmssdMs())) {
      text.add(
          "Heart rate variability was computed from "
              + (RhythmStages.countsAll(analysis)
                  ? "all intervals that span no gap or missed beat."
                  : "normal-to-normal intervals, with ectopic beats told by shape and timing."));
    }
    if (!Double.isNaN(variability.spectrum().hfMs2())) {
      text.add(
          "Its spectrum was estimated by Welch's method (cubic spline at 4 Hz, Hann windows of "
              + (Numbers.fixed(variability.spectrum().segmentS(), 0) + " s)."));
    }
    Breathing breathing = analysis.get(RhythmStages.BREATHING);
    if (breathing.shows()) {
      text.add(
          breathing.fromBelt()
              ? "Breaths were taken from the channel " + breathing.source() + "."
              : "Breaths were inferred from the " + breathing.source() + ", without a belt.");
    }
    return text.toString();
  }

  private static Html swings(Analysis analysis) {
    var table = new HtmlTable().words("Index");
    Swing.QUARTERS.forEach(name -> table.numbers(name.replace('_', ' ')));
    table.numbers("Swing", "Peak at phase", "p");
    for (RhythmTables.OverBreath row : RhythmTables.overBreath(analysis, SWINGING)) {
      Swing swing = row.swing();
      var cells = new ArrayList<>(List.of(Rounded.name(row.index())));
      Arrays.stream(row.medians()).forEach(median -> cells.add(Rounded.value(row.index(), median)));
      cells.add(Numbers.fixed(swing.size(), 1));
      cells.add(Numbers.fixed(swing.peakPhase(), 2));
      cells.add(swing.p() < 0.001 ? "< 0.001" : Numbers.fixed(swing.p(), 3));
      table.row(cells.toArray(String[]::new));
    }
    return table
        .html()
        .followedBy(
            Html.aside(
                "Medians over normal beats. The swing runs from trough to peak of a cosine of the"
                    + " phase, in which inspiration lasts from 0 to 0.5."));
  }
}
