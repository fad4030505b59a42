package org.seismoj.report.html;

import java.util.List;
import java.util.function.DoubleFunction;
import org.seismoj.base.Numbers;
import org.seismoj.measure.Variable;
import org.seismoj.plot.Scale;
import org.seismoj.stats.Estimate;
import org.seismoj.stats.Quartiles;

/** Numbers as a reader wants them: rounded, and with their units. NaN gives "". */
final class Rounded {
  private Rounded() {}

  /** Whole milliseconds, or three digits. */
  static String value(Variable index, double value) {
    return index.unit().equals("ms") ? Numbers.fixed(value, 0) : digits(value);
  }

  /** Three significant digits, trailing zeros included. */
  static String digits(double value) {
    int decimals = value == 0 ? 0 : 2 - (int) Math.floor(Math.log10(Math.abs(value)));
    return Numbers.fixed(value, Math.max(0, Math.min(9, decimals)));
  }

  /** Such as "281 (275–290)". */
  static String quartiles(Variable index, Quartiles values) {
    return quartiles(values, value -> value(index, value));
  }

  static String quartiles(Quartiles values, DoubleFunction<String> text) {
    return estimate(new Estimate(values.median(), values.lower(), values.upper()), text);
  }

  /** A value with its limits, if it has them. */
  static String estimate(Estimate estimate, DoubleFunction<String> text) {
    String value = text.apply(estimate.value());
    String low = text.apply(estimate.low());
    if (value.isEmpty() || low.isEmpty()) return value;
    return value
        + " ("
        + low
        + (low.startsWith("-") ? " to " : "–")
        + text.apply(estimate.high())
        + ")";
  }

  static String name(Variable index) {
    return Scale.labelOf(index.label(), index.unit());
  }

  static String inUnit(String number, String unit) {
    return number.isEmpty() ? "" : number + " " + unit;
  }

  /** A share in whole per cent; only none reads 0, and only all 100. */
  static String percent(double pct) {
    if (pct > 0 && pct < 1) return "< 1 %";
    return inUnit(Numbers.fixed(pct > 99 && pct < 100 ? 99 : pct, 0), "%");
  }

  /** Such as "1 beat" or "38 beats". */
  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "a, b and c". */
  static String joined(List<String> items) {
    if (items.size() < 2) return String.join("", items);
    int last = items.size() - 1;
    return String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
