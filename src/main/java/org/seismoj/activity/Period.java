package org.seismoj.activity;

import java.util.Locale;

/** The two parts of a day that are compared. */
public enum Period {
  DAY,
  NIGHT;

  /** The name in tables. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
