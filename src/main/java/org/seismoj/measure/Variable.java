package org.seismoj.measure;

import org.seismoj.tabular.Precision;

/** What tables, figures and the reference need to know of a number that is measured. */
public interface Variable {
  /** Its column's name, which ends in its unit. */
  String key();

  /** Its name in a figure. */
  String label();

  /** Empty for a ratio. */
  String unit();

  Precision precision();

  /** What it is, for the reference. */
  String meaning();
}
