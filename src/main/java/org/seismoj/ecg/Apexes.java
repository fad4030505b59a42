package org.seismoj.ecg;

import java.util.Arrays;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * Where the upward and the downward wave of each beat in a stretch have their apex. Which of the
 * two is R is settled later, for the recording as a whole, so that all beats are timed on the same
 * wave.
 *
 * @param preference from −1, if the usual beat's downward wave is plainly its R, to 1 for the
 *     upward
 */
record Apexes(double[] upS, double[] downS, double preference) {
  /** Rounds off notches and noise, and moves the apex of a normal R wave by under 2 ms. */
  private static final double SMOOTHING_SD_S = 0.007;

  private static final double BASELINE_REACH_S = 0.2;
  private static final int BASELINE_POINTS = 7;
  private static final double SEARCH_REACH_S = 0.08;

  /**
   * R comes before S, so the earlier wave is taken unless it is under half the later one's size.
   */
  private static final double EARLIER_BONUS = 0.33;

  /** Beyond this balance the lesser wave is too small to time a beat on. */
  private static final double LOPSIDED = 0.45;

  /** A beat that correlates this well with the usual one takes its waves from that. */
  private static final double USUAL_LIKENESS = 0.7;

  /** With less contrast than this, noise lowers the correlation, and so the bar is lowered too. */
  private static final double NOISY_CONTRAST = 1;

  private static final double NOISY_LIKENESS = 0.3;

  /** Aligning the beats on their own median again undoes the apexes that noise had moved. */
  private static final int REALIGNMENTS = 2;

  private static final int BEATS_IN_TEMPLATE = 31;

  static Apexes of(Candidates candidates, int[] beats) {
    var finder = new Finder(candidates);
    double[] upS = new double[beats.length];
    double[] downS = new double[beats.length];
    if (beats.length == 0) return new Apexes(upS, downS, 0);
    Template usual = finder.template(beats);
    for (int b = 0; b < beats.length; b++) {
      int centre = candidates.index(beats[b]);
      boolean noisy = candidates.contrast(beats[b]) < NOISY_CONTRAST;
      int fit = finder.bestFit(usual.shape(), centre, noisy ? NOISY_LIKENESS : USUAL_LIKENESS);
      Waves waves = fit < 0 ? finder.ownWaves(centre) : usual.waves().movedBy(fit);
      upS[b] = finder.apexS(waves.up(), 1);
      downS[b] = finder.apexS(waves.down(), -1);
      if (waves.balance() > LOPSIDED) downS[b] = upS[b];
      if (waves.balance() < -LOPSIDED) upS[b] = downS[b];
    }
    return new Apexes(upS, downS, usual.waves().preference());
  }

  /** The times of R: on the recording's prevailing wave, wherever that is large enough. */
  double[] rS(double prevailingPreference) {
    return prevailingPreference > 0 ? upS : downS;
  }

  /** The samples of a complex's two largest waves. */
  private record Waves(int up, int down, double balance) {
    static Waves in(double[] x, int centre, int reach, double baseline) {
      int up = centre;
      int down = centre;
      double height = 0;
      double depth = 0;
      for (int i = centre - reach; i <= centre + reach; i++) {
        if (x[i] - baseline > height && x[i] > x[i - 1] && x[i] >= x[i + 1]) {
          height = x[i] - baseline;
          up = i;
        } else if (baseline - x[i] > depth && x[i] < x[i - 1] && x[i] <= x[i + 1]) {
          depth = baseline - x[i];
          down = i;
        }
      }
      double balance = height + depth == 0 ? 0 : (height - depth) / (height + depth);
      return new Waves(up, down, balance);
    }

    double preference() {
      return balance + EARLIER_BONUS * Integer.signum(down - up);
    }

    Waves movedBy(int samples) {
      return new Waves(up + samples, down + samples, balance);
    }
  }

  /** The usual complex in the wide band, at unit norm, and its waves from its middle. */
  private record Template(double[] shape, Waves waves) {}

  private static final class Finder {
    private final Candidates candidates;
    private final double[] smooth;
    private final int reach;
    private final int baselineReach;

    Finder(Candidates candidates) {
      this.candidates = candidates;
      Trace trace = candidates.stretch().trace();
      smooth =
          Kernel.belowMains(trace.rateHz())
              .then(Kernel.gaussian(SMOOTHING_SD_S, trace.rateHz()))
              .apply(trace.values());
      reach = candidates.stretch().samples(SEARCH_REACH_S);
      baselineReach = candidates.stretch().samples(BASELINE_REACH_S);
    }

    Waves ownWaves(int centre) {
      return Waves.in(smooth, centre, reach, baseline(smooth, centre));
    }

    /**
     * The median of beats from all over the stretch, aligned on the wave that most have largest.
     */
    Template template(int[] beats) {
      // An odd number, since a mean of the two middle values would round differently if negated.
      int count = Math.min(beats.length - 1 + beats.length % 2, BEATS_IN_TEMPLATE);
      int[] centres = new int[count];
      Waves[] own = new Waves[count];
      double[] balances = new double[count];
      for (int n = 0; n < count; n++) {
        centres[n] = candidates.index(beats[(2 * n + 1) * beats.length / (2 * count)]);
        own[n] = ownWaves(centres[n]);
        balances[n] = own[n].balance();
      }
      boolean upward = Quantiles.median(balances) > 0;
      int[] anchors = Arrays.stream(own).mapToInt(w -> upward ? w.up() : w.down()).toArray();
      double[] shape = unitShape(anchors);
      for (int round = 0; round < REALIGNMENTS; round++) {
        for (int n = 0; n < count; n++) {
          int fit = bestFit(shape, centres[n], 0);
          if (fit >= 0) anchors[n] = fit;
        }
        shape = unitShape(anchors);
      }
      double[] beat = median(smooth, anchors, baselineReach);
      Waves waves = Waves.in(beat, baselineReach, reach, baseline(beat, baselineReach));
      return new Template(shape, waves.movedBy(-baselineReach));
    }

    /**
     * The sample near {@code centre} on which the shape's middle fits best; −1 if it fits badly.
     */
    int bestFit(double[] shape, int centre, double leastLikeness) {
      double[] wide = candidates.wide();
      int best = centre;
      double highest = 0;
      for (int i = centre - reach; i <= centre + reach; i++) {
        double product = Correlation.dot(shape, 0, wide, i - reach, shape.length);
        if (product > highest) {
          highest = product;
          best = i;
        }
      }
      double norm =
          Math.sqrt(Correlation.dot(wide, best - reach, wide, best - reach, shape.length));
      return highest > leastLikeness * norm ? best : -1;
    }

    /** The time of the nearest apex uphill of a sample, for {@code sign} 1; downhill for −1. */
    double apexS(int from, int sign) {
      int step = sign * smooth[from + 1] > sign * smooth[from - 1] ? 1 : -1;
      int i = from;
      while (Math.abs(i - from) < reach / 2 && sign * smooth[i + step] > sign * smooth[i]) {
        i += step;
      }
      return candidates.stretch().trace().timeAt(Peaks.refined(smooth, i));
    }

    private double[] unitShape(int[] anchors) {
      double[] shape = median(candidates.wide(), anchors, reach);
      double norm = Math.sqrt(Correlation.dot(shape, 0, shape, 0, shape.length));
      Arrays.setAll(shape, i -> shape[i] / norm);
      return shape;
    }

    /** The median of an odd number of samples across the beat, so exactly one of them. */
    private double baseline(double[] x, int centre) {
      double[] levels = new double[2 * BASELINE_POINTS + 1];
      for (int n = -BASELINE_POINTS; n <= BASELINE_POINTS; n++) {
        levels[n + BASELINE_POINTS] = x[centre + n * baselineReach / BASELINE_POINTS];
      }
      return Quantiles.inPlace(levels, levels.length, 0.5);
    }

    /** The median, sample by sample, of the windows around the anchors, each less its baseline. */
    private double[] median(double[] x, int[] anchors, int half) {
      double[] median = new double[2 * half + 1];
      double[] column = new double[anchors.length];
      double[] baselines = Arrays.stream(anchors).mapToDouble(i -> baseline(x, i)).toArray();
      for (int i = -half; i <= half; i++) {
        for (int n = 0; n < anchors.length; n++) {
          column[n] = x[anchors[n] + i] - baselines[n];
        }
        median[i + half] = Quantiles.inPlace(column, column.length, 0.5);
      }
      return median;
    }
  }
}
