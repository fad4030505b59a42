package org.seismoj.measure;

import static org.seismoj.point.Point.AC;
import static org.seismoj.point.Point.AO;
import static org.seismoj.point.Point.IVC;
import static org.seismoj.point.Point.MC;
import static org.seismoj.point.Point.MO;

import java.util.EnumSet;
import java.util.function.ToDoubleFunction;
import org.seismoj.point.Point;
import org.seismoj.tabular.Precision;

/**
 * The numbers that every beat, and the averaged beat, is measured by. Tables, trends, rhythms,
 * comparisons and the reference all come from this list.
 */
public enum Index implements Variable {
  RR("rr_ms", "RR", "ms", 1, "Interval from the beat before", Landmarks::rrMs),
  AO_AO("ao_ao_ms", "AO–AO", "ms", 1, "Interval from the AO before", Landmarks::aoAoMs),
  PEP("pep_ms", "PEP", "ms", 1, "Pre-ejection period: Q onset to AO", b -> b.msFromQ(AO)),
  ICT("ict_ms", "ICT", "ms", 1, "Isovolumic contraction time: MC to AO", b -> b.ms(MC, AO)),
  LVET("lvet_ms", "LVET", "ms", 1, "Left ventricular ejection time: AO to AC", b -> b.ms(AO, AC)),
  IRT("irt_ms", "IRT", "ms", 1, "Isovolumic relaxation time: AC to MO", b -> b.ms(AC, MO)),
  QS2("qs2_ms", "QS2", "ms", 1, "Electromechanical systole: Q onset to AC", b -> b.msFromQ(AC)),
  PEP_LVET(
      "pep_lvet",
      "PEP/LVET",
      "",
      4,
      "Contractility coefficient: PEP / LVET",
      b -> PEP.of(b) / LVET.of(b)),
  TEI(
      "tei",
      "Tei index",
      "",
      4,
      "Myocardial performance: (ICT + IRT) / LVET",
      b -> (ICT.of(b) + IRT.of(b)) / LVET.of(b)),
  IVC_AO("ivc_ao_ms", "IVC–AO", "ms", 1, "IVC to AO", b -> b.ms(IVC, AO)),
  IVC_AC("ivc_ac_ms", "IVC–AC", "ms", 1, "IVC to AC", b -> b.ms(IVC, AC)),
  AMPLITUDE("ao_ivc_mg", "AO − IVC", "mg", 3, "Height of AO above IVC", b -> b.riseMg(IVC, AO)),
  AO_AC_RATIO(
      "ao_ac_ratio",
      "AO/AC",
      "",
      4,
      "Height of AO over that of AC, where both are above zero",
      b -> b.height(AO) / b.height(AC)),
  SLOPE(
      "slope_mg_per_ms",
      "Slope",
      "mg/ms",
      4,
      "Mean slope from IVC to AO",
      b -> AMPLITUDE.of(b) / IVC_AO.of(b));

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

  @Override
  public String key() {
    return key;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String unit() {
    return unit;
  }

  public int decimals() {
    return decimals;
  }

  @Override
  public Precision precision() {
    return Precision.decimals(decimals);
  }

  @Override
  public String meaning() {
    return meaning;
  }

  /** Whether its formula reads a point. */
  public boolean needs(Point point) {
    var read = EnumSet.noneOf(Point.class);
    ToDoubleFunction<Point> noted = p -> read.add(p) ? 1 : 0;
    of(new Landmarks(1, 1, 1, noted, noted, true));
    return read.contains(point) || (this == AO_AO && point == AO);
  }

  /** Its value; NaN if something that it needs was not measured. */
  public double of(Landmarks beat) {
    return formula.applyAsDouble(beat);
  }
}
