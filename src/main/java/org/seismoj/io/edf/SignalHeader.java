package org.seismoj.io.edf;

import org.seismoj.io.binary.Calibration;

/**
 * What the header says about one signal.
 *
 * @param first the place of its first sample in a data record
 * @param perRecord its samples in a data record
 * @param calibration not usable if the header's ranges are empty or no numbers
 */
record SignalHeader(String label, String unit, long first, int perRecord, Calibration calibration) {
  boolean holdsAnnotations() {
    return label.equalsIgnoreCase("EDF Annotations") || label.equalsIgnoreCase("BDF Annotations");
  }
}
