package org.seismoj.edit;

import java.util.Locale;

/** What a reviewer makes of a recording. */
public enum Verdict {
  ACCEPTED,
  REJECTED,
  NONE;

  /** As in the summary: empty for {@link #NONE}. */
  public String cell() {
    return this == NONE ? "" : name().toLowerCase(Locale.ROOT);
  }
}
