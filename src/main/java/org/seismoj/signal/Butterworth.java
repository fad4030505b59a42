package org.seismoj.signal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Designs Butterworth filters in second-order sections, by the bilinear transform. As in MATLAB and
 * SciPy, the order is the prototype's: a band-pass of order 4 has 8 poles.
 */
public final class Butterworth {
  private Butterworth() {}

  /** A band-pass; an upper edge that the rate cannot carry is {@link Band#clampedTo clamped}. */
  public static ZeroPhaseFilter bandPass(Band band, int order, double rateHz) {
    double low = warped(band.lowHz(), rateHz);
    double high = warped(band.clampedTo(rateHz).highHz(), rateHz);
    double width = high - low;
    var sections = new ArrayList<Section>();
    for (int k = 0; k < order / 2; k++) {
      Complex half = prototypePole(k, order).multiply(width / 2);
      Complex offset = half.multiply(half).subtract(low * high).sqrt();
      for (Complex pole : List.of(half.add(offset), half.subtract(offset))) {
        sections.add(bilinear(0, width, 0, -2 * pole.getReal(), pole.abs() * pole.abs()));
      }
    }
    if (order % 2 == 1) sections.add(bilinear(0, width, 0, width, low * high));
    return new ZeroPhaseFilter(sections, rateHz / band.lowHz());
  }

  /** A low-pass; the edge must lie under half the rate. */
  public static ZeroPhaseFilter lowPass(double edgeHz, int order, double rateHz) {
    return oneEdge(edgeHz, order, rateHz, true);
  }

  /** A high-pass; the edge must lie under half the rate. */
  public static ZeroPhaseFilter highPass(double edgeHz, int order, double rateHz) {
    return oneEdge(edgeHz, order, rateHz, false);
  }

  private static ZeroPhaseFilter oneEdge(double edgeHz, int order, double rateHz, boolean low) {
    double w = warped(edgeHz, rateHz);
    var sections = new ArrayList<Section>();
    for (int k = 0; k < order / 2; k++) {
      sections.add(
          bilinear(
              low ? 0 : 1, 0, low ? w * w : 0, -2 * w * prototypePole(k, order).getReal(), w * w));
    }
    if (order % 2 == 1) {
      double gain = (low ? w : 1) / (1 + w);
      sections.add(new Section(gain, low ? gain : -gain, 0, (w - 1) / (1 + w), 0));
    }
    return new ZeroPhaseFilter(sections, rateHz / edgeHz);
  }

  private static double warped(double hz, double rateHz) {
    if (!(0 < hz && hz < rateHz / 2)) {
      throw new IllegalArgumentException(hz + " Hz at a rate of " + rateHz + " Hz");
    }
    return Math.tan(Math.PI * hz / rateHz);
  }

  private static Complex prototypePole(int k, int order) {
    double angle = Math.PI * (2 * k + 1) / (2 * order);
    return new Complex(-Math.sin(angle), Math.cos(angle));
  }

  /** Maps (n2·s² + n1·s + n0) / (s² + d1·s + d0) by s = (z − 1) / (z + 1). */
  private static Section bilinear(double n2, double n1, double n0, double d1, double d0) {
    double a0 = 1 + d1 + d0;
    return new Section(
        (n2 + n1 + n0) / a0,
        2 * (n0 - n2) / a0,
        (n2 - n1 + n0) / a0,
        2 * (d0 - 1) / a0,
        (1 - d1 + d0) / a0);
  }
}
