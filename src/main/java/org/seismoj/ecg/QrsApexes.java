package org.seismoj.ecg;

import org.seismoj.signal.Peaks;

/**
 * Where the upward and the downward wave of each beat in a stretch have their apex. Which of the
 * two is R is settled later, for the recording as a whole, so that all beats are timed on the same
 * wave. Where one of them is too small to time a beat on, both times are the other's.
 *
 * @param preference positive if the usual beat's upward wave is its R, negative if the downward
 */
record QrsApexes(double[] upS, double[] downS, double preference) {
  /** Rounds off notches and noise, and moves the apex of a normal R wave by under 2 ms. */
  private static final double SMOOTHING_SD_S = 0.005;

  /** The balance beyond which the usual beat has only one wave: 3.4 to 1. */
  private static final double LOPSIDED = 0.55;

  /** A beat like the usual one keeps to the usual wave until that has all but gone. */
  private static final double ALIKE_LOPSIDED = 0.75;

  /** A beat of another shape has no usual wave to keep to, and soon takes its larger one. */
  private static final double ODD_LOPSIDED = 0.2;

  /** A beat that correlates this well with the usual one takes its waves from that. */
  private static final double USUAL_LIKENESS = 0.8;

  /** With less contrast than this, noise moves a beat's own apex, so the best fit times it. */
  private static final double NOISY_CONTRAST = 1;

  private static final double NOISY_LIKENESS = 0.4;

  /** An apex is looked for no further than this from where the usual beat has it. */
  private static final double CLIMB_S = 0.04;

  static QrsApexes of(QrsCandidates candidates, int[] beats) {
    double[] upS = new double[beats.length];
    double[] downS = new double[beats.length];
    if (beats.length == 0) return new QrsApexes(upS, downS, 0);
    EcgBlock smooth = candidates.smoothed(SMOOTHING_SD_S);
    var usual = QrsTemplate.of(candidates, smooth, beats);
    for (int b = 0; b < beats.length; b++) {
      int centre = candidates.index(beats[b]);
      boolean noisy = candidates.contrast(beats[b]) < NOISY_CONTRAST;
      int fit = usual.bestFit(centre, noisy ? NOISY_LIKENESS : USUAL_LIKENESS);
      boolean byFit = noisy && fit >= 0;
      QrsLobes lobes =
          byFit
              ? usual.lobes()
              : lobes(QrsLobes.around(smooth.trace(), centre), usual.lobes(), fit);
      upS[b] = byFit ? usual.apexS(fit, lobes.up()) : apexS(smooth, lobes.up(), 1);
      downS[b] = byFit ? usual.apexS(fit, lobes.down()) : apexS(smooth, lobes.down(), -1);
      if (lobes.balance() > LOPSIDED) downS[b] = upS[b];
      if (lobes.balance() < -LOPSIDED) upS[b] = downS[b];
    }
    return new QrsApexes(upS, downS, usual.lobes().preference());
  }

  /** The times of R, given the sum of the whole recording's preferences. */
  double[] rS(double prevailingPreference) {
    return prevailingPreference > 0 ? upS : downS;
  }

  /** The usual beat's waves at the sample where that fits, or else the beat's own. */
  private static QrsLobes lobes(QrsLobes own, QrsLobes usual, int fit) {
    if (fit < 0) return Math.abs(own.balance()) > ODD_LOPSIDED ? own.largerOnly() : own;
    boolean turned =
        Math.abs(own.balance()) > ALIKE_LOPSIDED && own.balance() * usual.preference() < 0;
    return turned ? own : usual.movedBy(fit);
  }

  /** The time of the nearest apex uphill of a sample, for {@code sign} 1; downhill for −1. */
  private static double apexS(EcgBlock smooth, int from, int sign) {
    double[] x = smooth.trace().values();
    int reach = smooth.samples(CLIMB_S);
    int step = sign * x[from + 1] > sign * x[from - 1] ? 1 : -1;
    int i = from;
    while (Math.abs(i - from) < reach && sign * x[i + step] > sign * x[i]) i += step;
    return smooth.trace().timeAt(Peaks.refined(x, i));
  }
}
