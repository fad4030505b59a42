package org.seismoj.measure;

import org.seismoj.tabular.Precision;

/** What tables, figures and the reference need to know of a number that is measured. */
public interface Variable {
  /**
   * The words and digits of a variable.
   *
   * @param key its column's name, which ends in its unit
   * @param label its name in a figure
   * @param unit empty for a ratio
   * @param meaning for the reference
   */
  record Heading(String key, String label, String unit, Precision precision, String meaning)
      implements Variable {
    public Heading(String key, String label, String unit, int decimals, String meaning) {
      this(key, label, unit, Precision.decimals(decimals), meaning);
    }
  }

  String key();

  String label();

  String unit();

  Precision precision();

  String meaning();
}
