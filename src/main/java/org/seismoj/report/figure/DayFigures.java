package org.seismoj.report.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.activity.Period;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.measure.DailyProfile;
import org.seismoj.measure.HealthyRange;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.ClockTicks;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.stats.ClockHours;
import org.seismoj.stats.Cosinor;
import org.seismoj.stats.Estimate;
import org.seismoj.stats.Quartiles;

/** An index by day and night, and its 24-hour rhythm: Mozzini's figures. */
final class DayFigures {

  private static final int CURVE_STEPS = 96;
  private static final Color LIMITS = Theme.faded(Theme.VERMILION, 0.16);

  private DayFigures() {}

  static void requireClock(Analysis analysis) {
    if (analysis.clock().dayNight().known()) return;
    throw new InputException("Day and night need the recording's clock time (start) or a diary.");
  }

  /** The axis holds the percentiles 1 to 99; the curves run on beyond it. */
  static Figure distribution(Analysis analysis, Focus focus) {
    Variable index = focus.index();
    requireClock(analysis);
    var panel = new Panel("Beats (%)").range(-2, 102);
    var extent = new Panel(TrendFigure.label(analysis, index)).margin(0.04);
    TrendFigure.requireValues(analysis, index);
    for (Period period : Period.values()) {
      double[] values = analysis.rhythms().percentiles(index, period);
      if (values.length == 0) continue;

      double[] percents = IntStream.range(0, values.length).asDoubleStream().toArray();
      panel.line(values, percents, Theme.colour(period), Theme.solid(1.8)).key(period.key());
      extent.include(values[1], values[values.length - 2]);
      Quartiles healthy = HealthyRange.of(index.key()).map(range -> range.in(period)).orElse(null);
      if (healthy == null) continue;
      Color shade = Theme.faded(Theme.colour(period), 0.16);
      panel.shade(healthy.lower(), healthy.upper(), shade).key("healthy by " + period.key());
      extent.include(healthy.lower(), healthy.upper());
    }

    String title = "Cumulative distribution of " + TrendFigure.name(analysis, index);
    return Figure.of(title, extent.scale(), List.of(panel));
  }

  /** All days are folded onto one. */
  static Figure cosinor(Analysis analysis, Focus focus) {
    Variable index = focus.index();
    DailyProfile profile = analysis.rhythms().profile(index);
    Cosinor fit = profile.cosinor();
    if (fit == null) throw new InputException(profile.message());
    var panel = new Panel(TrendFigure.label(analysis, index));

    addBins(panel, profile.bins());
    double[] hours = new double[CURVE_STEPS + 1];
    Arrays.setAll(hours, i -> (double) ClockHours.PER_DAY * i / CURVE_STEPS);
    double[] curve = Arrays.stream(hours).map(fit::valueAt).toArray();
    panel.line(hours, curve, Theme.VERMILION, Theme.solid(1.8)).key("cosinor");
    panel.box(0, ClockHours.PER_DAY, fit.mesor().low(), fit.mesor().high(), LIMITS);
    panel.key("MESOR, 95 % limits");
    addPeakLimits(panel, fit);
    String title = "24-hour rhythm of " + TrendFigure.name(analysis, index);
    Scale x = Scale.hours(profile.onTheClock());
    return Figure.of(title, x, List.of(panel)).withNote(describe(fit, profile, index));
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
    panel.key("hourly median, quartiles");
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
      panel.line(xs, ys, Theme.INK, Theme.solid(1.2)).key("peak, 95 % limits");
    }
  }

  private static String describe(Cosinor fit, DailyProfile profile, Variable index) {
    String unit = index.unit().isEmpty() ? "" : " " + index.unit();
    String peak = ClockTicks.hour(profile.acrophaseH().value());
    return ("MESOR " + Numbers.significant(fit.mesor().value(), 4) + unit)
        + (", amplitude " + Numbers.significant(fit.amplitude().value(), 3) + unit)
        + (peak.isEmpty() ? "" : ", peak at " + peak)
        + (fit.p() < 0.001 ? ", p < 0.001" : ", p = " + Numbers.significant(fit.p(), 2));
  }
}
