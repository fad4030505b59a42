package org.seismoj.rhythm;

/** Whether a beat comes from the heart's usual pacemaker and takes the usual path. */
public enum BeatType {
  NORMAL("normal"),
  ECTOPIC("ectopic"),
  /** It is excluded, or its shape and timing do not tell. Its intervals count as normal. */
  UNKNOWN("");

  private final String key;

  BeatType(String key) {
    this.key = key;
  }

  /** Its cell in a table. */
  public String key() {
    return key;
  }
}
