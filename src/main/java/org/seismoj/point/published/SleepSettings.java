package org.seismoj.point.published;

/**
 * The limits on size of {@link SleepRule}, which depend on the sensor and the body. Their defaults
 * could not be checked against its paper, and so are SeismoJ's.
 *
 * @param largestMg a beat whose SCG spans more than this is an artefact
 * @param largestVarianceMg2 likewise for its variance
 * @param rise how far MC and AO stand above ICP, as a share of its depth
 * @param leastIrpMg the least D1 + D2 of IRP
 */
public record SleepSettings(
    double largestMg, double largestVarianceMg2, double rise, double leastIrpMg) {
  public static final SleepSettings DEFAULT = new SleepSettings(50, 28, 0.7, 7);
}
