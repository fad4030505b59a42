package org.seismoj.simulation;

/** The shapes of a beat, as turning points that hang on its true times. */
record Waveforms(Scenario scenario, Truth truth) {
  /**
   * The outlines have the levels of a typical beat in mg, which at full size would by itself exceed
   * the 4 mg of a motionless segment.
   */
  private static final double SIZE = 0.75;

  /** Lead II, in mV. */
  SignalPart ecg() {
    return Pen.eachBeat(truth.rS(), this::drawEcg);
  }

  /** The dorso-ventral vibration in mg, times {@code gain} and {@code lagS} later. */
  SignalPart vibration(double gain, double lagS) {
    return Pen.eachBeat(truth.rS(), (pen, beat) -> drawVibration(pen, beat, gain, lagS));
  }

  private void drawEcg(Pen pen, int beat) {
    double r = truth.rS()[beat];
    double q = truth.qOnsetS()[beat];
    double end = truth.tEndS()[beat];
    double repolarisation = end - r;
    if (truth.ectopic()[beat]) {
      pen.from(q, 1)
          .to(r, 1.5)
          .to(r + 0.07, -0.45)
          .to(r + 0.11, -0.3)
          .to(end - 0.3 * repolarisation, -0.55)
          .to(end, 0);
      return;
    }
    if (!scenario.fibrillation) {
      double pace = Math.min(1, repolarisation / 0.3);
      pen.from(q - 0.155 * pace, 1).to(q - 0.1 * pace, 0.13).to(q - 0.055 * pace, 0);
    }
    pen.from(q, 1 - 0.05 * scenario.breathAt(r))
        .to(r - 0.024, -0.11)
        .to(r, 1.1)
        .to(r + 0.024, -0.24)
        .to(r + 0.048, 0);
    // A broad low wave under a narrow one gives T its slow rise and quicker fall.
    double peak = end - 0.25 * repolarisation;
    double heightMv = scenario.tWaveMv;
    pen.from(r + 0.04, heightMv).to(peak, 0.35).to(end, 0);
    pen.from(peak - 0.3 * repolarisation, heightMv).to(peak, 0.65).to(end, 0);
  }

  private void drawVibration(Pen pen, int beat, double gain, double lagS) {
    double mc = truth.mcS()[beat] + lagS;
    double ivc = truth.ivcS()[beat] + lagS;
    double ao = truth.aoS()[beat] + lagS;
    double ac = truth.acS()[beat] + lagS;
    double mo = truth.moS()[beat] + lagS;
    double ejection = ac - ao;
    double relaxation = mo - ac;
    pen.from(mc - 0.11, gain * SIZE * truth.strength()[beat])
        .to(mc - 0.06, 0.9)
        .to(mc - 0.024, -1.6);
    if (scenario.site == Site.STERNUM) {
      pen.to(mc, 4)
          .to(ivc, -22)
          .to(ao, 16)
          .to(ao + 0.07 * ejection, 1)
          .to(ao + 0.11 * ejection, 3)
          .to(ao + 0.2 * ejection, -8)
          .to(ao + 0.34 * ejection, 4)
          .to(ao + 0.52 * ejection, -1.2)
          .to(ao + 0.72 * ejection, 0.7)
          .to(ao + 0.92 * ejection, -2)
          .to(ac, 5)
          .to(ac + 0.26 * relaxation, -1.5)
          .to(ac + 0.51 * relaxation, 3.5)
          .to(mo, -6);
    } else {
      pen.to(mc, 6)
          .to(ivc, -14)
          .to(ao, 15)
          .to(ao + 0.12 * ejection, -10)
          .to(ao + 0.26 * ejection, 4)
          .to(ao + 0.45 * ejection, -2)
          .to(ao + 0.68 * ejection, 1)
          .to(ao + 0.92 * ejection, -3)
          .to(ac, 9)
          .to(ac + 0.33 * relaxation, -3)
          .to(ac + 0.6 * relaxation, 1)
          .to(mo, -7);
    }
    pen.to(mo + 0.03, 1.2).to(mo + 0.065, -0.6).to(mo + 0.11, 0.4).to(mo + 0.17, 0);
  }
}
