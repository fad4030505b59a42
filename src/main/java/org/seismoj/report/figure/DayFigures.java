package org.seismoj.report.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seismoj.activity.Period;
import org.seismoj.base.Numbers;
import org.seismoj.measure.DailyProfile;
import org.seismoj.measure.HealthyRange;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Key;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.stats.ClockHours;
import org.seismoj.stats.Cosinor;
import org.seismoj.stats.Estimate;
import org.seismoj.stats.Quartiles;

/** An index by day and night, and its 24-hour rhythm: Mozzini's figures. */
final class DayFigures {
  static final Plotted NO_CLOCK =
      Plotted.none("Day and night need the recording's clock time (start) or a diary.");

  private static final int CURVE_STEPS = 96;
  private static final Color LIMITS = Theme.faded(Theme.VERMILION, 0.16);

  private DayFigures() {}

  /** The axis holds the percentiles 1 to 99; the curves run on beyond it. */
  static Plotted distribution(Analysis analysis, Index index) {
    if (!analysis.clock().dayNight().known()) return NO_CLOCK;
    var panel = new Panel("Beats (%)").scale(Scale.linear("Beats (%)", -2, 102));
    var extent = new Panel(TrendFigure.label(analysis, index)).margin(0.04);
    var curves = new ArrayList<Key>();
    var ranges = new ArrayList<Key>();
    for (Period period : Period.values()) {
      double[] values = analysis.rhythms().percentiles(index, period);
      if (values.length == 0) continue;
      Color colour = Theme.colour(period);
      Optional<Quartiles> healthy = HealthyRange.of(index.key()).map(range -> range.in(period));
      if (healthy.isPresent()) {
        Color shade = Theme.faded(colour, 0.16);
        panel.shade(healthy.get().lower(), healthy.get().upper(), shade);
        extent.include(healthy.get().lower(), healthy.get().upper());
        ranges.add(Key.area("healthy by " + period.key(), shade));
      }
      double[] percents = IntStream.range(0, values.length).asDoubleStream().toArray();
      panel.line(values, percents, colour, Theme.solid(1.8));
      extent.include(values[1], values[values.length - 2]);
      curves.add(Key.line(period.key(), colour, Theme.solid(1.8)));
    }
    if (curves.isEmpty()) return Plotted.none("No beat has a value of " + index.label() + ".");
    curves.addAll(ranges);
    String title = "Cumulative distribution of " + TrendFigure.name(analysis, index);
    return Plotted.of(Figure.of(title, extent.scale(), List.of(panel)).withLegend(curves));
  }

  /** All days are folded onto one. */
  static Plotted cosinor(Analysis analysis, Index index) {
    DailyProfile profile = analysis.rhythms().profile(index);
    Cosinor fit = profile.cosinor();
    if (fit == null) return Plotted.none(profile.message());
    var panel = new Panel(TrendFigure.label(analysis, index));
    panel.box(0, ClockHours.PER_DAY, fit.mesor().low(), fit.mesor().high(), LIMITS);
    addBins(panel, profile.bins());
    double[] hours = new double[CURVE_STEPS + 1];
    Arrays.setAll(hours, i -> (double) ClockHours.PER_DAY * i / CURVE_STEPS);
    panel.line(
        hours, Arrays.stream(hours).map(fit::valueAt).toArray(), Theme.VERMILION, Theme.solid(1.8));
    addPeakLimits(panel, fit);
    String title = "24-hour rhythm of " + TrendFigure.name(analysis, index);
    return Plotted.of(
        Figure.of(title, TimeAxis.hours(profile.onTheClock()), List.of(panel))
            .withNote(describe(fit, profile, index))
            .withLegend(
                List.of(
                    Key.dot("hourly median, quartiles", Theme.BLUE),
                    Key.line("cosinor", Theme.VERMILION, Theme.solid(1.8)),
                    Key.area("MESOR, 95 % limits", LIMITS),
                    Key.line("peak, 95 % limits", Theme.INK, Theme.solid(1.2)))));
  }

  private static void addBins(Panel panel, List<DailyProfile.Bin> bins) {
    double[] hours = bins.stream().mapToDouble(bin -> ClockHours.wrap(bin.hour())).toArray();
    double[] xs = new double[3 * hours.length];
    double[] ys = new double[xs.length];
    for (int i = 0; i < hours.length; i++) {
      Arrays.fill(xs, 3 * i, 3 * i + 3, hours[i]);
      ys[3 * i] = bins.get(i).values().lower();
      ys[3 * i + 1] = bins.get(i).values().upper();
      ys[3 * i + 2] = Double.NaN;
    }
    double[] medians = bins.stream().mapToDouble(bin -> bin.values().median()).toArray();
    panel.line(xs, ys, Theme.SKY, Theme.solid(1.2)).dots(hours, medians, Theme.BLUE, 4.5);
  }

  /** A cross of the limits of acrophase and amplitude, repeated so that it can pass midnight. */
  private static void addPeakLimits(Panel panel, Cosinor fit) {
    Estimate peak = fit.acrophaseH();
    double mesor = fit.mesor().value();
    double top = mesor + fit.amplitude().value();
    double before = ClockHours.wrap(peak.value() - peak.low());
    double after = ClockHours.wrap(peak.high() - peak.value());
    for (int day = -1; day <= 1; day++) {
      double hour = peak.value() + day * ClockHours.PER_DAY;
      double[] xs = {hour - before, hour + after, Double.NaN, hour, hour};
      double[] ys = {top, top, top, mesor + fit.amplitude().low(), mesor + fit.amplitude().high()};
      panel.line(xs, ys, Theme.INK, Theme.solid(1.2));
    }
  }

  private static String describe(Cosinor fit, DailyProfile profile, Index index) {
    String unit = index.unit().isEmpty() ? "" : " " + index.unit();
    String peak = TimeAxis.clock(profile.acrophaseH().value());
    return ("MESOR " + Numbers.significant(fit.mesor().value(), 4) + unit)
        + (", amplitude " + Numbers.significant(fit.amplitude().value(), 3) + unit)
        + (peak.isEmpty() ? "" : ", peak at " + peak)
        + (fit.p() < 0.001 ? ", p < 0.001" : ", p = " + Numbers.significant(fit.p(), 2));
  }
}
