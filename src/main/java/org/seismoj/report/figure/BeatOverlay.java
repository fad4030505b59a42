package org.seismoj.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.Series;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;
import org.seismoj.tabular.Table;
import org.seismoj.tabular.TableBuilder;

/** Averaged beats laid over each other, and how alike they are. */
public final class BeatOverlay {
  /** Beats are compared from before MC to after MO, short of the next beat at usual rates. */
  private static final int FROM_MS = -50;

  private static final int TO_MS = 500;

  /** Without an ECG, two recordings' anchors can lie this far apart within the complex. */
  private static final int LONGEST_LAG_MS = 60;

  /** In the legend, where it must leave room for the correlation. */
  private static final double LONGEST_NAME = 0.8 * Figure.FULL_WIDTH;

  /** A beat with the name of its recording or group, and its SCG as it is shown. */
  private record Entry(String name, AveragedBeat beat, Trace scg) {}

  /**
   * How alike two beats are from 50 ms before the anchor to 500 ms after; NaN if that is not known.
   *
   * @param r Pearson's correlation, with the anchors on one another
   * @param bestR the highest one when {@code second} is shifted by up to 60 ms
   * @param lagMs how much later {@code second} is there
   */
  public record Pair(String first, String second, double r, double bestR, double lagMs) {}

  private final List<Entry> entries;
  private final String yLabel;
  private final boolean fromEcg;

  private BeatOverlay(List<Entry> entries, String yLabel, boolean fromEcg) {
    this.entries = List.copyOf(entries);
    this.yLabel = yLabel;
    this.fromEcg = fromEcg;
  }

  /**
   * Of several recordings. If only some have a unit, each beat is scaled to its largest wave.
   *
   * @throws InputException if one has no averaged beat, or only some are timed by an ECG
   */
  public static BeatOverlay of(List<Analysis> analyses) {
    if (analyses.stream().map(a -> a.beats().fromEcg()).distinct().count() > 1) {
      throw new InputException(
          "beats timed by an ECG cannot be laid over beats without one; give all ecg=none");
    }
    List<String> labels = analyses.stream().map(BeatAxes::scgLabel).distinct().toList();
    var entries = new ArrayList<Entry>();
    for (Analysis analysis : analyses) {
      AveragedBeat beat = AverageFigure.required(analysis);
      entries.add(
          new Entry(
              analysis.name(), beat, labels.size() > 1 ? normalised(beat.scg()) : beat.scg()));
    }
    return new BeatOverlay(
        entries,
        labels.size() == 1 ? labels.get(0) : "SCG (share of its largest wave)",
        analyses.stream().allMatch(a -> a.beats().fromEcg()));
  }

  /** Of groups of one recording's beats. */
  public static BeatOverlay of(Analysis analysis, Map<String, AveragedBeat> byName) {
    return new BeatOverlay(
        byName.entrySet().stream()
            .map(e -> new Entry(e.getKey(), e.getValue(), e.getValue().scg()))
            .toList(),
        BeatAxes.scgLabel(analysis),
        analysis.beats().fromEcg());
  }

  /** The figure, whose legend gives each beat's correlation with the first. */
  public Figure plot() {
    return plot("Averaged beats", "An overlay needs two averaged beats.");
  }

  /** The averages of the groups into which a series puts a recording's beats. */
  static Figure by(Analysis analysis, Series series) {
    String label = series.label(); // An abbreviation keeps its capitals.
    String name = label.matches("[A-Z][a-z].*") ? label.toLowerCase(Locale.ROOT) : label;
    return of(analysis, analysis.averagesBy(series))
        .plot(
            "Averaged beat by " + name,
            "Fewer than two groups by " + name + " have an averaged beat.");
  }

  /** By quarters of the clock, where two have beats; else by day and night. */
  static Figure byTimeOfDay(Analysis analysis) {
    boolean quarters = analysis.averagesBy(BeatSeries.QUARTER).size() > 1;
    return by(analysis, quarters ? BeatSeries.QUARTER : BeatSeries.PERIOD);
  }

  private Figure plot(String title, String whyTooFew) {
    if (entries.size() < 2) throw new InputException(whyTooFew);
    Entry first = entries.get(0);
    Scale x = BeatAxes.time(fromEcg, first.beat(), TO_MS);
    var panel = new Panel(yLabel);

    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      String r = i == 0 ? "" : Numbers.fixed(correlation(first, entry, 0), 2);
      String name = Text.fitted(entry.name(), Theme.SMALL, LONGEST_NAME);
      String label = r.isEmpty() ? name : name + " (r = " + r + ")";
      BeatAxes.line(panel, entry.scg(), x, BeatAxes.COARSE, Theme.series(i), Theme.seriesLine(i))
          .key(label);
    }
    return Figure.of(title, x, List.of(panel))
        .withNote("r is the correlation with " + first.name())
        .withHeight(340 + 8 * entries.size());
  }

  /** Every pair, in the beats' order. */
  public List<Pair> pairs() {
    var pairs = new ArrayList<Pair>();
    for (int i = 0; i < entries.size(); i++) {
      for (Entry second : entries.subList(i + 1, entries.size())) {
        pairs.add(compare(entries.get(i), second));
      }
    }
    return pairs;
  }

  /** {@link #pairs} as a table. */
  public Table table() {
    return new TableBuilder<>(pairs())
        .text("first", "One averaged beat", Pair::first)
        .text("second", "Another", Pair::second)
        .fixed("r", "Their correlation", 4, Pair::r)
        .fixed("best_r", "The same at the best lag", 4, Pair::bestR)
        .fixed("lag_ms", "How much later the second is there", 0, Pair::lagMs)
        .build();
  }

  private static Pair compare(Entry first, Entry second) {
    double bestR = Double.NaN;
    double bestLagMs = Double.NaN;
    for (int lagMs = -LONGEST_LAG_MS; lagMs <= LONGEST_LAG_MS; lagMs++) {
      double r = correlation(first, second, lagMs);
      if (r > bestR || (Double.isNaN(bestR) && !Double.isNaN(r))) {
        bestR = r;
        bestLagMs = lagMs;
      }
    }
    return new Pair(first.name(), second.name(), correlation(first, second, 0), bestR, bestLagMs);
  }

  private static double correlation(Entry first, Entry second, int lagMs) {
    return Correlation.pearson(compared(first, 0), 0, compared(second, lagMs), 0, TO_MS - FROM_MS);
  }

  private static double[] compared(Entry entry, int lagMs) {
    Trace scg = entry.scg();
    return scg.read(Math.round(scg.indexAt((FROM_MS + lagMs) / 1000.0)), TO_MS - FROM_MS);
  }

  private static Trace normalised(Trace scg) {
    double largest = Arrays.stream(Quantiles.present(scg.values())).map(Math::abs).max().orElse(1);
    double[] shares = Arrays.stream(scg.values()).map(value -> value / largest).toArray();
    return new Trace(shares, scg.rateHz(), scg.startS());
  }
}
