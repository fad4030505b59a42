package org.seismoj.simulation;

/** Where the sensor lies, which decides the shape of a beat. */
public enum Site {
  /** After the mean beat of Sørensen 2018. */
  STERNUM(17, 38, 60, 59),
  /** Near the apex, where the systolic complex comes later and the second one is stronger. */
  APEX(42, 70, 98, 66);

  /** Weissler's line, which would reach zero at 243 bpm, is followed up to this rate. */
  private static final double LINEAR_UP_TO_BPM = 120;

  private final double mcMs;
  private final double ivcMs;
  private final double aoMs;
  private final double relaxationMs;

  Site(double mcMs, double ivcMs, double aoMs, double relaxationMs) {
    this.mcMs = mcMs;
    this.ivcMs = ivcMs;
    this.aoMs = aoMs;
    this.relaxationMs = relaxationMs;
  }

  /** The valve times of a healthy heart at this site. */
  public ValveTimes typicalAt(double rateBpm) {
    double acMs = aoMs + ejectionMs(rateBpm);
    return new ValveTimes(mcMs, ivcMs, aoMs, acMs, acMs + relaxationMs);
  }

  static double ejectionMs(double rateBpm) {
    double linearBpm = Math.min(rateBpm, LINEAR_UP_TO_BPM);
    return (413 - 1.7 * linearBpm) * Math.sqrt(linearBpm / rateBpm);
  }
}
