package org.seismoj.activity;

import java.util.Locale;

/** The two parts of a day that are compared. */
public enum Period {
  DAY,
  NIGHT;

  private final String key = name().toLowerCase(Locale.ROOT);

  /** The name in tables. */
  public String key() {
    return key;
  }
}
