package org.seismoj.settings;

import java.util.List;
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
  TRACKED("tracked", "SeismoJ's tracked method", Map.of()) {
    @Override
    public PointRule pointRule(Settings settings) {
      return new TrackedRule(settings.get(Options.MO_AT_PEAK), settings.get(Options.AC_AT_SOUND));
    }
  },

  DI_RIENZO_SLEEP("di-rienzo-sleep", "the sleep method of Di Rienzo et al.", Map.of()) {
    @Override
    public PointRule pointRule(Settings settings) {
      return new SleepRule(sleepLimits(settings));
    }
  },

  DI_RIENZO_AMBULANT(
      "di-rienzo-ambulant",
      "the 24-hour method of Di Rienzo et al.",
      Map.of("segment_averages", "true")) {

    /** The paper's wavelet, unless the user asks for a band. */
    @Override
    public Filtered filterScg(Signal raw, Settings settings) {
      if (settings.isGiven(Options.SCG_LOW) || settings.isGiven(Options.SCG_HIGH)) {
        return super.filterScg(raw, settings);
      }
      String filter =
          "db4 wavelet, less its approximation at level " + WaveletBaseline.levelAt(raw.rateHz());
      return new Filtered(WaveletBaseline.removedFrom(raw), filter, List.of());
    }

    @Override
    public PointRule pointRule(Settings settings) {
      return new AmbulantRule(sleepLimits(settings));
    }
  },

  MOZZINI("mozzini", "the method of Mozzini et al.", Map.of("scg_high", "25", "ecg_high", "30")) {
    @Override
    public PointRule pointRule(Settings settings) {
      return new MozziniRule(
          new MozziniSettings(
              new Window(settings.get(Options.QTC_LOW_MS), settings.get(Options.QTC_HIGH_MS)),
              settings.get(Options.QS2_TOLERANCE_MS),
              settings.find(Options.SEX).map("female"::equals).orElse(null)));
    }
  },

  SOLBIATI(
      "solbiati", "the method of Solbiati et al.", Map.of("scg_high", "25", "average", "median")) {

    @Override
    public boolean usesEcg() {
      return false;
    }

    @Override
    public BeatFinder beatFinder() {
      return new SolbiatiFinder();
    }

    @Override
    public PointRule pointRule(Settings settings) {
      return new SolbiatiRule();
    }
  };

  /** The defaults, by key, that a method has unless it names others. */
  private static final Map<String, String> USUAL =
      Map.ofEntries(
          Map.entry("scg_low", "5"),
          Map.entry("scg_high", "40"),
          Map.entry("ecg_low", "0.5"),
          Map.entry("ecg_high", "40"),
          Map.entry("average", "mean"),
          Map.entry("segment_averages", "false"));

  private final String key;
  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<String, String> preset;

  Method(String key, String title, Map<String, String> preset) {
    this.key = key;
    this.title = title;
    this.preset = preset;
  }

  /** The value of the {@code method} option. */
  public String key() {
    return key;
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
    return true;
  }

  public BeatFinder beatFinder() {
    return new AdaptiveFinder();
  }

  public Filtered filterScg(Signal raw, Settings settings) {
    return Filtered.bandPassed("SCG", raw, settings.scgBand(), settings.get(Options.ORDER));
  }

  public abstract PointRule pointRule(Settings settings);

  private static SleepSettings sleepLimits(Settings settings) {
    return SleepSettings.ofSizes(
        settings.get(Options.SLEEP_SPAN_MG),
        settings.get(Options.SLEEP_VARIANCE_MG2),
        settings.get(Options.SLEEP_RISE),
        settings.get(Options.SLEEP_IRP_MG));
  }
}
