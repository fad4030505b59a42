package org.seismoj.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.seismoj.beat.Averaging;
import org.seismoj.beat.finder.AdaptiveFinder;
import org.seismoj.beat.finder.BeatFinder;
import org.seismoj.beat.finder.SolbiatiFinder;
import org.seismoj.point.PointRule;
import org.seismoj.point.published.AmbulantRule;
import org.seismoj.point.published.MozziniRule;
import org.seismoj.point.published.SleepRule;
import org.seismoj.point.published.SolbiatiRule;
import org.seismoj.point.tracked.TrackedRule;
import org.seismoj.signal.Filtered;
import org.seismoj.signal.Signal;
import org.seismoj.signal.WaveletBaseline;

/** A preset: it picks the filters, the beat finder and the point rule. */
public enum Method {
  TRACKED("tracked", "SeismoJ's tracked method", 5, 40, 40) {
    @Override
    public PointRule pointRule(Settings settings) {
      return new TrackedRule(settings.get(Options.MO_AT_PEAK));
    }
  },

  DI_RIENZO_SLEEP("di-rienzo-sleep", "the sleep method of Di Rienzo et al.", 5, 40, 40) {
    @Override
    public PointRule pointRule(Settings settings) {
      return new SleepRule(PublishedOptions.sleep(settings));
    }
  },

  DI_RIENZO_AMBULANT("di-rienzo-ambulant", "the 24-hour method of Di Rienzo et al.", 5, 40, 40) {
    @Override
    boolean averagesSegments() {
      return true;
    }

    /** The paper's wavelet, unless the user asks for a band. */
    @Override
    public Filtered filterScg(Signal raw, Settings settings) {
      Map<String, String> given = settings.given();
      if (given.containsKey(Options.SCG_LOW.key()) || given.containsKey(Options.SCG_HIGH.key())) {
        return super.filterScg(raw, settings);
      }
      String filter =
          "db4 wavelet, less its approximation at level " + WaveletBaseline.levelAt(raw.rateHz());
      return new Filtered(WaveletBaseline.removedFrom(raw), filter, List.of());
    }

    @Override
    public PointRule pointRule(Settings settings) {
      return new AmbulantRule(PublishedOptions.sleep(settings));
    }
  },

  MOZZINI("mozzini", "the method of Mozzini et al.", 5, 25, 30) {
    @Override
    public PointRule pointRule(Settings settings) {
      return new MozziniRule(PublishedOptions.mozzini(settings));
    }
  },

  SOLBIATI("solbiati", "the method of Solbiati et al.", 5, 25, 40) {
    @Override
    Averaging averaging() {
      return Averaging.MEDIAN;
    }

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

  private final String key;
  private final String title;
  private final int scgLowHz;
  private final int scgHighHz;
  private final int ecgHighHz;

  Method(String key, String title, int scgLowHz, int scgHighHz, int ecgHighHz) {
    this.key = key;
    this.title = title;
    this.scgLowHz = scgLowHz;
    this.scgHighHz = scgHighHz;
    this.ecgHighHz = ecgHighHz;
  }

  /** The value of the {@code method} option. */
  public String key() {
    return key;
  }

  /** Its name in a sentence, with its source. */
  public String title() {
    return title;
  }

  /** Its values, by key, for the options that take their default from the method. */
  Map<String, String> defaults() {
    return Map.of(
        "scg_low",
        "" + scgLowHz,
        "scg_high",
        "" + scgHighHz,
        "ecg_low",
        "0.5",
        "ecg_high",
        "" + ecgHighHz,
        "average",
        averaging().name().toLowerCase(Locale.ROOT),
        "segment_averages",
        "" + averagesSegments());
  }

  Averaging averaging() {
    return Averaging.MEAN;
  }

  boolean averagesSegments() {
    return false;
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
}
