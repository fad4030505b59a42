package org.seismoj.report;

import java.util.List;
import org.seismoj.beat.Grouping;
import org.seismoj.breath.Swing;
import org.seismoj.measure.Index;
import org.seismoj.measure.VariabilityIndex;
import org.seismoj.measure.VariabilityWindows.Window;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.signal.Indices;
import org.seismoj.stats.Quantiles;
import org.seismoj.tabular.Table;
import org.seismoj.tabular.TableBuilder;

/** The tables of variability and of breathing. */
public final class RhythmTables {
  /** An index over a breath; its {@code medians} are those of {@link Swing#QUARTERS}. */
  public record OverBreath(Index index, double[] medians, Swing swing) {}

  private RhythmTables() {}

  /** {@code variability.csv}: a row for every five minutes of a long recording. */
  static Table variability(Analysis analysis) {
    var table =
        new TableBuilder<>(analysis.get(RhythmStages.WINDOWS).windows())
            .fixed("start_s", "Start of the five minutes", 0, Window::startS)
            .fixed("intervals", "Intervals that were used", 0, Window::intervals);
    for (VariabilityIndex index : VariabilityIndex.ALL) {
      Variable v = index.heading();
      table.number(v.key(), v.meaning(), v.precision(), window -> index.of(window.variability()));
    }
    return table.build();
  }

  /** {@code breathing.csv}: a row for every index that beats of a known phase have. */
  static Table breathing(Analysis analysis) {
    var table =
        new TableBuilder<>(overBreath(analysis, List.of(Index.values())))
            .text("index", "The index's column", row -> row.index.key());
    for (String name : Swing.QUARTERS) {
      int quarter = Swing.QUARTERS.indexOf(name);
      table.number(name, "Its median in that quarter of a breath", row -> row.medians[quarter]);
    }
    return table
        .number("swing", "From trough to peak of a cosine of the phase", row -> row.swing.size())
        .fixed("peak_phase", "The phase of that peak, if p < 0.05", 2, r -> r.swing.peakPhase())
        .number("p", "The test that there is no swing", row -> row.swing.p())
        .build();
  }

  /** Of those of some indices that have a swing. */
  public static List<OverBreath> overBreath(Analysis analysis, List<Index> indices) {
    Grouping groups = BeatSeries.BREATH.groups(analysis);
    int[] all = analysis.get(RhythmStages.SWING_BEATS);
    List<int[]> quarters = Swing.QUARTERS.stream().map(name -> groups.members(name, all)).toList();
    return indices.stream()
        .map(
            index ->
                new OverBreath(
                    index,
                    quarters.stream()
                        .map(beats -> Indices.values(analysis.values(index), beats))
                        .mapToDouble(Quantiles::median)
                        .toArray(),
                    analysis.get(new RhythmStages.SwingOf(index))))
        .filter(row -> !Double.isNaN(row.swing.size()))
        .toList();
  }
}
