package org.seismoj.point.tracked;

import org.seismoj.beat.AveragedBeat;
import org.seismoj.point.Curve;
import org.seismoj.point.model.Reading;

/** A family's averaged beat, as the model reads it, and the spread of its beats. */
record Template(Reading reading, Curve spread) {
  static Template of(Reading reading) {
    return new Template(reading, Curve.of(reading.average().spread()));
  }

  AveragedBeat average() {
    return reading.average();
  }

  Curve scg() {
    return reading.scg();
  }

  double rrMs() {
    return reading.rrMs();
  }

  /** How many standard errors of the average a stretch spans; in noise, three or four. */
  double spanInErrors(double fromMs, double toMs) {
    double error = spread.rms(fromMs, toMs) / Math.sqrt(average().beats());
    return (scg().max(fromMs, toMs) - scg().min(fromMs, toMs)) / error;
  }
}
