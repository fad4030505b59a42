package org.seismoj.settings;

import static org.seismoj.settings.ValueType.number;

import org.seismoj.base.Numbers;
import org.seismoj.point.published.MozziniSettings;
import org.seismoj.point.published.SleepSettings;
import org.seismoj.point.published.Window;
import org.seismoj.settings.Option.Group;

/** The limits of the published methods that depend on the sensor or the people studied. */
final class PublishedOptions {
  private static final SleepSettings SLEEP = SleepSettings.DEFAULT;
  private static final MozziniSettings MOZZINI = MozziniSettings.DEFAULT;

  private static final Option<Double> SLEEP_SPAN_MG =
      declare(
          "sleep_span_mg",
          "Largest span (mg)",
          1e4,
          SLEEP.largestMg(),
          "For di-rienzo-sleep: a beat whose SCG spans more is an artefact.");
  private static final Option<Double> SLEEP_VARIANCE_MG2 =
      declare(
          "sleep_variance_mg2",
          "Largest variance (mg²)",
          1e8,
          SLEEP.largestVarianceMg2(),
          "For di-rienzo-sleep: a beat whose SCG has a larger variance is an artefact.");
  private static final Option<Double> SLEEP_RISE =
      declare(
          "sleep_rise",
          "Least rise from ICP",
          5,
          SLEEP.rise(),
          "For both di-rienzo methods: how far MC and AO stand above ICP, as a share of its depth.");
  private static final Option<Double> SLEEP_IRP_MG =
      declare(
          "sleep_irp_mg",
          "Least IRP (mg)",
          1e3,
          SLEEP.leastIrpMg(),
          "For both di-rienzo methods: the least sum of IRP's heights above the minima beside it.");
  private static final Option<Double> QTC_LOW_MS =
      declare(
          "qtc_low_ms",
          "Shortest QTc (ms)",
          1e3,
          MOZZINI.qtc().fromMs(),
          "For mozzini: a beat with a shorter QT, corrected by Bazett's formula, gets no AC.");
  private static final Option<Double> QTC_HIGH_MS =
      declare(
          "qtc_high_ms",
          "Longest QTc (ms)",
          1e3,
          MOZZINI.qtc().toMs(),
          "For mozzini: a beat with a longer corrected QT gets no AC.");
  private static final Option<Double> QS2_TOLERANCE_MS =
      declare(
          "qs2_tolerance_ms",
          "QS2 tolerance (ms)",
          1e3,
          MOZZINI.qs2ToleranceMs(),
          "For mozzini: how far Q to AC may lie from Weissler's normal value.");

  private PublishedOptions() {}

  /** Makes sure that these options are declared, which happens when this class is first used. */
  static void load() {}

  static SleepSettings sleep(Settings settings) {
    return SleepSettings.ofSizes(
        settings.get(SLEEP_SPAN_MG),
        settings.get(SLEEP_VARIANCE_MG2),
        settings.get(SLEEP_RISE),
        settings.get(SLEEP_IRP_MG));
  }

  static MozziniSettings mozzini(Settings settings) {
    return new MozziniSettings(
        new Window(settings.get(QTC_LOW_MS), settings.get(QTC_HIGH_MS)),
        settings.get(QS2_TOLERANCE_MS),
        settings.find(Options.SEX).map("female"::equals).orElse(null));
  }

  private static Option<Double> declare(
      String key, String caption, double most, double fallback, String help) {
    return Options.declare(
        key, Group.POINTS, caption, number(0, most), Numbers.brief(fallback), help);
  }
}
