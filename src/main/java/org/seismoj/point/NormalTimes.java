package org.seismoj.point;

/**
 * Weissler's normal systolic time intervals for resting, supine adults, which he took from the
 * heart sounds and the carotid pulse.
 */
public record NormalTimes(double pepMs, double lvetMs, double qs2Ms) {
  public static NormalTimes of(double hrBpm, boolean female) {
    return female
        ? new NormalTimes(133 - 0.4 * hrBpm, 418 - 1.6 * hrBpm, 549 - 2.0 * hrBpm)
        : new NormalTimes(131 - 0.4 * hrBpm, 413 - 1.7 * hrBpm, 546 - 2.1 * hrBpm);
  }
}
