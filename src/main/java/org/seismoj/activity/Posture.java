package org.seismoj.activity;

import java.util.Locale;

/** How the trunk lies, from the direction of gravity. */
public enum Posture {
  UPRIGHT,
  SUPINE,
  PRONE,
  LEFT,
  RIGHT,
  UNKNOWN;

  /** The name in tables; empty for {@link #UNKNOWN}. */
  public String key() {
    return this == UNKNOWN ? "" : name().toLowerCase(Locale.ROOT);
  }
}
