package org.seismoj.point.published;

/**
 * The values of {@link SleepRule} that could not be checked against its paper, and so are
 * SeismoJ's.
 *
 * @param largestMg a beat whose SCG spans more than this is an artefact
 * @param largestVarianceMg2 likewise for its variance
 * @param envelopeMs the base of the triangle that smooths the rectified SCG
 * @param s1 where the envelope's first heart sound lies, after R
 * @param s2 where its second lies
 * @param systolicReachMs how far from ICP lie MC and AO
 * @param rise how far they stand above ICP, as a share of its depth
 * @param leastIrpMg the least D1 + D2 of IRP
 * @param irpAgreementMs how well IRP's delay from R agrees with its neighbours'
 * @param ac where AC lies, from IRP
 * @param mo where MO lies, from IRP
 * @param systolicDriftMs how far MC and AO may lie from their recent mean
 * @param diastolicDriftMs likewise for AC and MO
 */
public record SleepSettings(
    double largestMg,
    double largestVarianceMg2,
    double envelopeMs,
    Window s1,
    Window s2,
    double systolicReachMs,
    double rise,
    double leastIrpMg,
    double irpAgreementMs,
    Window ac,
    Window mo,
    double systolicDriftMs,
    double diastolicDriftMs) {
  public static final SleepSettings DEFAULT = ofSizes(50, 28, 0.7, 7);

  /** The usual times, with the limits on size, which depend on the sensor and the body. */
  public static SleepSettings ofSizes(
      double largestMg, double largestVarianceMg2, double rise, double leastIrpMg) {
    return new SleepSettings(
        largestMg,
        largestVarianceMg2,
        155,
        new Window(10, 160),
        new Window(300, 480),
        50,
        rise,
        leastIrpMg,
        20,
        new Window(-40, -10),
        new Window(10, 30),
        10,
        20);
  }
}
