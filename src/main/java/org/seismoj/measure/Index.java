package org.seismoj.measure;

import static org.seismoj.measure.Landmarks.positive;

import java.util.function.ToDoubleFunction;

/**
 * The numbers that every beat, and the averaged beat, is measured by. Tables, trends, rhythms,
 * comparisons and the reference all come from this list.
 */
public enum Index {
  RR("rr_ms", "RR", "ms", 1, "Interval from the beat before", Landmarks::rrMs),
  AO_AO("ao_ao_ms", "AO–AO", "ms", 1, "Interval from the AO before", Landmarks::aoAoMs),
  PEP("pep_ms", "PEP", "ms", 1, "Pre-ejection period: Q onset to AO", Landmarks::pepMs),
  ICT("ict_ms", "ICT", "ms", 1, "Isovolumic contraction time: MC to AO", Landmarks::ictMs),
  LVET("lvet_ms", "LVET", "ms", 1, "Left ventricular ejection time: AO to AC", Landmarks::lvetMs),
  IRT("irt_ms", "IRT", "ms", 1, "Isovolumic relaxation time: AC to MO", Landmarks::irtMs),
  QS2(
      "qs2_ms",
      "QS2",
      "ms",
      1,
      "Electromechanical systole: Q onset to AC",
      b -> positive(b.acMs() - b.qOnsetMs())),
  PEP_LVET(
      "pep_lvet",
      "PEP/LVET",
      "",
      4,
      "Contractility coefficient: PEP / LVET",
      b -> b.pepMs() / b.lvetMs()),
  TEI(
      "tei",
      "Tei index",
      "",
      4,
      "Myocardial performance: (ICT + IRT) / LVET",
      b -> (b.ictMs() + b.irtMs()) / b.lvetMs()),
  IVC_AO("ivc_ao_ms", "IVC–AO", "ms", 1, "IVC to AO", Landmarks::upstrokeMs),
  IVC_AC("ivc_ac_ms", "IVC–AC", "ms", 1, "IVC to AC", b -> positive(b.acMs() - b.ivcMs())),
  AMPLITUDE("ao_ivc_mg", "AO − IVC", "mg", 3, "Height of AO above IVC", Landmarks::upstrokeMg),
  AO_AC_RATIO(
      "ao_ac_ratio",
      "AO/AC",
      "",
      4,
      "Height of AO over that of AC, where both are above zero",
      b -> positive(b.aoLevel()) / positive(b.acLevel())),
  SLOPE(
      "slope_mg_per_ms",
      "Slope",
      "mg/ms",
      4,
      "Mean slope from IVC to AO",
      b -> b.upstrokeMg() / b.upstrokeMs());

  private final String key;
  private final String label;
  private final String unit;
  private final int decimals;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // A formula has no state.
  private final ToDoubleFunction<Landmarks> formula;

  Index(
      String key,
      String label,
      String unit,
      int decimals,
      String meaning,
      ToDoubleFunction<Landmarks> formula) {
    this.key = key;
    this.label = label;
    this.unit = unit;
    this.decimals = decimals;
    this.meaning = meaning;
    this.formula = formula;
  }

  /** Its column's name. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  /** Empty for a ratio. */
  public String unit() {
    return unit;
  }

  /** The places that it is written with. */
  public int decimals() {
    return decimals;
  }

  public String meaning() {
    return meaning;
  }

  /** Its value; NaN if something that it needs was not measured. */
  public double of(Landmarks beat) {
    return formula.applyAsDouble(beat);
  }
}
