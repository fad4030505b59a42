package org.seismoj.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.seismoj.beat.finder.AdaptiveFinder;
import org.seismoj.beat.finder.BeatFinder;
import org.seismoj.beat.finder.SolbiatiFinder;
import org.seismoj.point.PointRule;
import org.seismoj.point.published.AmbulantRule;
import org.seismoj.point.published.MozziniRule;
import org.seismoj.point.published.MozziniSettings;
import org.seismoj.point.published.SleepRule;
import org.seismoj.point.published.SleepSettings;
import org.seismoj.point.published.SolbiatiRule;
import org.seismoj.point.published.Window;
import org.seismoj.point.tracked.TrackedRule;
import org.seismoj.signal.Filtered;
import org.seismoj.signal.Signal;
import org.seismoj.signal.WaveletBaseline;

/**
 * A preset: it picks the filters, the beat finder and the point rule, and gives its own defaults to
 * some options.
 */
public enum Method {
  TRACKED("SeismoJ's tracked method", Map.of()),
  DI_RIENZO_SLEEP("the sleep method of Di Rienzo et al.", Map.of()),
  DI_RIENZO_AMBULANT("the 24-hour method of Di Rienzo et al.", Map.of("segment_averages", "true")),
  MOZZINI("the method of Mozzini et al.", Map.of("scg_high", "25", "ecg_high", "30")),
  SOLBIATI("the method of Solbiati et al.", Map.of("scg_high", "25", "average", "median"));

  /** The defaults, by key, that a method has unless it names others. */
  private static final Map<String, String> USUAL =
      Map.ofEntries(
          Map.entry("scg_low", "5"),
          Map.entry("scg_high", "40"),
          Map.entry("ecg_low", "0.5"),
          Map.entry("ecg_high", "40"),
          Map.entry("average", "mean"),
          Map.entry("segment_averages", "false"));

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<String, String> preset;

  Method(String title, Map<String, String> preset) {

    this.title = title;
    this.preset = preset;
  }

  /** The value of the {@code method} option. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its name in a sentence, with its source. */
  public String title() {
    return title;
  }

  /** Whether the default of an option depends on the method. */
  static boolean decides(Option<?> option) {
    return USUAL.containsKey(option.key());
  }

  String defaultOf(Option<?> option) {
    return preset.getOrDefault(option.key(), USUAL.getOrDefault(option.key(), ""));
  }

  /** Whether beats are R peaks where there is an ECG. */
  public boolean usesEcg() {
    return this != SOLBIATI;
  }

  public BeatFinder beatFinder() {
    return this == SOLBIATI ? new SolbiatiFinder() : new AdaptiveFinder();
  }

  /** The 24-hour method has its paper's wavelet, unless the user asks for a band. */
  public Filtered filterScg(Signal raw, Settings settings) {
    if (this != DI_RIENZO_AMBULANT
        || settings.isGiven(Options.SCG_LOW)
        || settings.isGiven(Options.SCG_HIGH)) {
      return Filtered.bandPassed("SCG", raw, settings.scgBand(), settings.get(Options.ORDER));
    }
    String filter =
        "db4 wavelet, less its approximation at level " + WaveletBaseline.levelAt(raw.rateHz());
    return new Filtered(WaveletBaseline.removedFrom(raw), filter, List.of());
  }

  public PointRule pointRule(Settings settings) {
    return switch (this) {
      case TRACKED ->
          new TrackedRule(settings.get(Options.MO_AT_PEAK), settings.get(Options.AC_AT_SOUND));
      case DI_RIENZO_SLEEP -> new SleepRule(sleepLimits(settings));
      case DI_RIENZO_AMBULANT -> new AmbulantRule(sleepLimits(settings));
      case MOZZINI -> new MozziniRule(mozziniLimits(settings));
      case SOLBIATI -> new SolbiatiRule();
    };
  }

  private static MozziniSettings mozziniLimits(Settings settings) {
    return new MozziniSettings(
        new Window(settings.get(Options.QTC_LOW_MS), settings.get(Options.QTC_HIGH_MS)),
        settings.get(Options.QS2_TOLERANCE_MS),
        settings.find(Options.SEX).map("female"::equals).orElse(null));
  }

  private static SleepSettings sleepLimits(Settings settings) {
    return new SleepSettings(
        settings.get(Options.SLEEP_SPAN_MG),
        settings.get(Options.SLEEP_VARIANCE_MG2),
        settings.get(Options.SLEEP_RISE),
        settings.get(Options.SLEEP_IRP_MG));
  }
}
