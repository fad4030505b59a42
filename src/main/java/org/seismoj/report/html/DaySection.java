package org.seismoj.report.html;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.seismoj.activity.Period;
import org.seismoj.base.Numbers;
import org.seismoj.measure.ClassShares;
import org.seismoj.measure.DailyProfile;
import org.seismoj.measure.HealthyRange;
import org.seismoj.measure.Index;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.plot.ClockTicks;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.PointState;
import org.seismoj.stats.Cosinor;

/**
 * Day against night, beside what Mozzini et al. found in healthy adults, and the 24-hour rhythms.
 */
record DaySection(Analysis analysis, Illustrations figures) {
  /** A shorter recording stands for neither a day nor a night. */
  private static final double SHORTEST_S = 3600;

  /** The indices that Mozzini et al. follow through the day, but for AO–AO, which looks like RR. */
  private static final List<Variable> DRAWN =
      List.of(Index.RR, Index.LVET, Index.AMPLITUDE, Index.SLOPE);

  static boolean applies(Analysis analysis) {
    return analysis.durationS() >= SHORTEST_S && analysis.beats().count() > 0;
  }

  Html html() {
    if (!applies(analysis)) return Html.EMPTY;
    return Html.of(
        analysis.clock().dayNight().known()
            ? periods()
            : Html.paragraph("Day and night need the recording's clock time (start) or a diary."),
        rhythms().asSubsection("24-hour rhythm"));
  }

  private Html periods() {
    var table =
        new HtmlTable()
            .words("Index")
            .numbers("Day", "Healthy by day", "Night", "Healthy by night");
    for (Variable index : BeatSeries.trended()) {
      DailyProfile profile = analysis.rhythms().profile(index);
      if (profile.day().count() + profile.night().count() == 0) continue;
      Optional<HealthyRange> healthy = HealthyRange.of(index.key());
      table.row(
          Rounded.name(index) + PointState.of(analysis, index).sign(),
          Rounded.quartiles(index, profile.day()),
          healthy.map(range -> Rounded.quartiles(index, range.day())).orElse(""),
          Rounded.quartiles(index, profile.night()),
          healthy.map(range -> Rounded.quartiles(index, range.night())).orElse(""));
    }
    if (analysis.scg().isPresent()) addShares(table);
    return Html.of(
        table.html(),
        Html.aside(
            "Medians (quartiles) over beats. The healthy values are medians (quartiles) over up to 22"
                + " adults of Mozzini et al., so half of healthy people lie outside them. They come"
                + " from a sensor between the fifth and sixth ribs, and from that paper's method;"
                + " amplitudes and shares of beats depend much on both."),
        figures.each(FigureKind.DISTRIBUTION, DRAWN, 190).asSubsection("Cumulative distributions"));
  }

  private void addShares(HtmlTable table) {
    boolean readableT = analysis.waves().whyNoT() == null;
    addShare(
        table, "Class 1: AO and AC", ClassShares::class1Pct, HealthyRange.class1Pct(readableT));
    addShare(table, "Class 2: AO only", ClassShares::class2Pct, HealthyRange.class2Pct(readableT));
    addShare(table, "Class 1 or 2", ClassShares::analysedPct, HealthyRange.analysedPct(readableT));
  }

  private void addShare(
      HtmlTable table, String name, ToDoubleFunction<ClassShares> pct, HealthyRange healthy) {
    table.row(
        name + " (%)",
        Numbers.fixed(pct.applyAsDouble(analysis.rhythms().shares(Period.DAY)), 1),
        Rounded.quartiles(healthy.day(), share -> Numbers.fixed(share, 1)),
        Numbers.fixed(pct.applyAsDouble(analysis.rhythms().shares(Period.NIGHT)), 1),
        Rounded.quartiles(healthy.night(), share -> Numbers.fixed(share, 1)));
  }

  private Html rhythms() {
    var table =
        new HtmlTable()
            .words("Index")
            .numbers("MESOR", "Amplitude", "Amplitude / MESOR", "Peak", "p");
    for (Variable index : BeatSeries.trended()) {
      DailyProfile profile = analysis.rhythms().profile(index);
      Cosinor fit = profile.cosinor();
      if (fit == null) continue;
      table.row(
          Rounded.name(index) + PointState.of(analysis, index).sign(),
          Rounded.estimate(fit.mesor(), Rounded::digits),
          Rounded.estimate(fit.amplitude(), Rounded::digits),
          Numbers.fixed(fit.relativeAmplitude(), 3),
          Rounded.estimate(profile.acrophaseH(), ClockTicks::hour),
          fit.p() < 0.001 ? "< 0.001" : Numbers.fixed(fit.p(), 3));
    }
    return Html.of(
        Html.paragraph(analysis.rhythms().profile(Index.RR).message()),
        table
            .html()
            .followedBy(
                Html.aside(
                    "A cosine fitted to the hourly medians, with 95 % limits. p is that of the"
                        + " zero-amplitude test, and is not adjusted for the number of indices.")),
        figures.each(FigureKind.COSINOR, DRAWN, 200));
  }
}
