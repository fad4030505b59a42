package org.seismoj.simulation;

import org.seismoj.base.InputException;

/** The fiducial points of a beat, in ms after R. */
public record ValveTimes(double mcMs, double ivcMs, double aoMs, double acMs, double moMs) {
  public ValveTimes {
    if (!(mcMs < ivcMs && ivcMs < aoMs && aoMs < acMs && acMs < moMs)) {
      throw new InputException("valve times must rise from MC over IVC, AO and AC to MO");
    }
  }
}
