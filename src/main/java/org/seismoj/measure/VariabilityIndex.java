package org.seismoj.measure;

import static org.seismoj.tabular.Precision.decimals;
import static org.seismoj.tabular.Precision.significant;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.seismoj.measure.Variable.Heading;
import org.seismoj.tabular.Precision;

/** One number of a {@link Variability}. The summary, the windows and the report list these. */
public record VariabilityIndex(Heading heading, ToDoubleFunction<Variability> formula) {
  private static final VariabilityIndex SDNN =
      time("sdnn_ms", "SDNN", "Standard deviation of the intervals", Variability::sdMs);
  private static final VariabilityIndex RMSSD =
      time("rmssd_ms", "RMSSD", "Root mean square of successive differences", Variability::rmssdMs);
  private static final VariabilityIndex LF =
      power("lf_ms2", "LF", "ms²", "Power from 0.04 to 0.15 Hz", IntervalSpectrum::lfMs2);
  private static final VariabilityIndex HF =
      power("hf_ms2", "HF", "ms²", "Power from 0.15 to 0.4 Hz", IntervalSpectrum::hfMs2);
  private static final VariabilityIndex LF_HF =
      power("lf_hf", "LF/HF", "", "LF / HF", IntervalSpectrum::ratio);

  public static final List<VariabilityIndex> ALL =
      List.of(
          SDNN,
          RMSSD,
          of(new Heading("sd_rmssd", "SDNN/RMSSD", "", 4, "SDNN / RMSSD"), Variability::ratio),
          of(
              new Heading("pnn50_pct", "pNN50", "%", 2, "Share of differences over 50 ms"),
              Variability::pnn50Pct),
          time("sd1_ms", "SD1", "Spread across the Poincaré plot's diagonal", Variability::sd1Ms),
          time("sd2_ms", "SD2", "Spread along it", Variability::sd2Ms),
          LF,
          HF,
          LF_HF);

  /** Those that are followed through a long recording; the others say much the same. */
  public static final List<VariabilityIndex> TRENDED = List.of(SDNN, RMSSD, LF, HF, LF_HF);

  public double of(Variability variability) {
    return formula.applyAsDouble(variability);
  }

  /** Its heading as a series over {@link VariabilityWindows}, as in {@code sdnn_5min_ms}. */
  public Heading inWindows() {
    Heading h = heading;
    String key = h.unit().isEmpty() ? h.key() + "_5min" : h.key().replace("_", "_5min_");
    String meaning = h.label() + " in windows of five minutes";
    return new Heading(key, "5-min " + h.label(), h.unit(), h.precision(), meaning);
  }

  private static VariabilityIndex of(Heading heading, ToDoubleFunction<Variability> formula) {
    return new VariabilityIndex(heading, formula);
  }

  private static VariabilityIndex time(
      String key, String label, String meaning, ToDoubleFunction<Variability> formula) {
    return of(new Heading(key, label, "ms", decimals(2), meaning), formula);
  }

  private static VariabilityIndex power(
      String key, String label, String unit, String meaning, ToDoubleFunction<IntervalSpectrum> f) {
    Precision digits = significant(4);
    return of(new Heading(key, label, unit, digits, meaning), v -> f.applyAsDouble(v.spectrum()));
  }
}
