package org.seismoj.ecg;

import java.util.Arrays;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Smoother;

/**
 * Everything in a stretch that might be a QRS complex: as in Pan and Tompkins, the peaks of the
 * band-passed, squared and smoothed ECG. Sizes are natural logarithms, so that only ratios count.
 */
final class QrsCandidates {
  /** A stretch holds no candidate this near its ends, so that every window around one fits. */
  static final double BORDER_S = 0.6;

  /** Taking this smoothing away leaves what lies above 15 Hz, where P and T have nothing. */
  private static final double FAST_SD_S = 0.012;

  /** Taking this one away leaves what lies above 5 Hz: the whole of a broad complex. */
  private static final double SLOW_SD_S = 0.04;

  /** How much of the band between the two is kept, for the sake of broad ventricular beats. */
  private static final double SLOW_SHARE = 0.12;

  /** Merges Q, R and S into one peak, and still keeps beats at 240 bpm apart. */
  private static final double ENVELOPE_SD_S = 0.035;

  private static final double COMPLEX_REACH_S = 0.1;
  private static final double SHAPE_REACH_S = 0.15;
  private static final double BACKGROUND_REACH_S = 0.5;

  /** No neighbour, however huge, counts as more than this many times a candidate's power. */
  private static final double CAP = 4;

  /** A wave that ends this share of its span from where it began is a step. */
  private static final double STEP = 0.6;

  /** Below this share of the signal's own level, a peak is an error of rounding. */
  private static final double ROUNDING = 1e-10;

  /**
   * A complex of normal width is sharper than this. Each unit less costs a candidate's size so
   * many.
   */
  private static final double BLUNT = -0.3;

  private static final double BLUNT_WEIGHT = 2.5;

  private final EcgBlock stretch;
  private final double[] belowMains;
  private final double[] wide;
  private final double[] envelope;
  private final int[] at;
  private final double[] size;
  private final double[] contrast;
  private final double[] sharpness;
  private final double[] shapeNorm;
  private final int shapeReach;

  QrsCandidates(EcgBlock stretch) {
    this.stretch = stretch;
    double rateHz = stretch.trace().rateHz();
    double[] x = stretch.trace().values();
    // Keeps a QRS complex, up to 25 Hz, and removes mains hum, from 50 Hz.
    belowMains = Smoother.lowPass(35 / rateHz, 0.05 * rateHz).smooth(x);
    double[] power = Smoother.gaussian(FAST_SD_S * rateHz).smooth(x);
    wide = Smoother.gaussian(SLOW_SD_S * rateHz).smooth(x);
    splitBands(belowMains, power, wide);
    envelope = Smoother.gaussian(ENVELOPE_SD_S * rateHz).smooth(power);
    shapeReach = stretch.samples(SHAPE_REACH_S);
    int border = stretch.samples(BORDER_S);
    at = Indices.kept(Peaks.maxima(envelope, border, envelope.length - border), this::isWhole);
    size = new double[at.length];
    Arrays.setAll(size, k -> Math.log(envelope[at[k]]) / 2);
    // Most candidates are dismissed by size alone, so the rest is measured when asked for.
    contrast = Signals.missing(at.length);
    sharpness = Signals.missing(at.length);
    shapeNorm = Signals.missing(at.length);
  }

  int count() {
    return at.length;
  }

  EcgBlock stretch() {
    return stretch;
  }

  /** The stretch without mains hum, and smoothed by a bell with the given standard deviation. */
  EcgBlock smoothed(double sdS) {
    return stretch.with(Smoother.gaussian(sdS * stretch.trace().rateHz()).smooth(belowMains));
  }

  /** The ECG from 5 to 35 Hz. */
  double[] wide() {
    return wide;
  }

  /** A candidate's sample in the stretch. */
  int index(int k) {
    return at[k];
  }

  double timeS(int k) {
    return stretch.trace().timeAt(at[k]);
  }

  double size(int k) {
    return size[k];
  }

  /** Its size, less what it is blunter than a QRS complex: a tall T wave must not outweigh one. */
  double sharpSize(int k) {
    return size[k] + BLUNT_WEIGHT * Math.min(0, sharpness(k) - BLUNT);
  }

  /** Its size over that of the half second on each side. */
  double contrast(int k) {
    if (Double.isNaN(contrast[k])) contrast[k] = size[k] - background(at[k]);
    return contrast[k];
  }

  /** Its size over its size in the wide band: low for a T wave or a sway of the baseline. */
  double sharpness(int k) {
    if (Double.isNaN(sharpness[k])) {
      sharpness[k] = size[k] - Math.log(norm(k) / Math.sqrt(2 * shapeReach + 1));
    }
    return sharpness[k];
  }

  /** Its amplitude in the QRS band, as a share of what the unfiltered ECG spans there. */
  double share(int k) {
    return Math.sqrt(envelope[at[k]]) / span(at[k]);
  }

  /** How much undamaged signal there is in the half second on each side. */
  double surroundingsS(int k) {
    int reach = stretch.samples(BACKGROUND_REACH_S);
    return (2 * reach - stretch.bridgedIn(at[k] - reach, at[k] + reach)) / stretch.trace().rateHz();
  }

  /** The correlation of two candidates' shapes, where they fit best within a sample. */
  double likeness(int j, int k) {
    double early = 0;
    double level = 0;
    double late = 0;
    int shift = at[k] - at[j];
    for (int i = at[j] - shapeReach; i <= at[j] + shapeReach; i++) {
      early += wide[i] * wide[i + shift - 1];
      level += wide[i] * wide[i + shift];
      late += wide[i] * wide[i + shift + 1];
    }
    double best = Math.max(early, late);
    if (level > best) best = level - (early - late) * Peaks.vertex(early, level, late) / 4;
    return best / (norm(j) * norm(k));
  }

  /** Turns the fast smoothing into the QRS band's power, and the slow one into the wide band. */
  private static void splitBands(double[] belowMains, double[] fast, double[] slow) {
    for (int i = 0; i < fast.length; i++) {
      double qrs = belowMains[i] - fast[i] + SLOW_SHARE * (fast[i] - slow[i]);
      fast[i] = qrs * qrs;
      slow[i] = belowMains[i] - slow[i];
    }
  }

  /**
   * Beside damage, only a wave that comes back to where it began is more than a step or a stump.
   */
  private boolean isWhole(int i) {
    double[] x = stretch.trace().values();
    if (envelope[i] <= ROUNDING * ROUNDING * x[i] * x[i]) return false;
    int reach = stretch.samples(COMPLEX_REACH_S);
    int nextBridged = stretch.bridged().nextSetBit(i - reach);
    if (nextBridged < 0 || nextBridged > i + reach) return true;

    return stretch.bridgedIn(i - 1, i + 1) < 3
        && Math.abs(x[i + reach] - x[i - reach]) < STEP * span(i);
  }

  private double span(int i) {
    int reach = stretch.samples(COMPLEX_REACH_S);
    return EcgBlock.span(stretch.trace().values(), i - reach, i + reach);
  }

  /** A mean of the amplitude's square root, which a neighbouring beat raises little. */
  private double background(int centre) {
    double sum = 0;
    int count = 0;
    int reach = stretch.samples(BACKGROUND_REACH_S);
    int step = stretch.samples(ENVELOPE_SD_S);
    for (int away = stretch.samples(COMPLEX_REACH_S) + step / 2; away <= reach; away += step) {
      for (int i = centre - away; i <= centre + away; i += 2 * away) {
        if (stretch.bridged().get(i)) continue;
        sum += Math.sqrt(Math.sqrt(Math.min(envelope[i], CAP * envelope[centre])));
        count++;
      }
    }
    // With nothing around it, a wave either is all there is of a noise-free beat, or of a record.
    return count == 0 ? Math.log(envelope[centre - reach]) / 2 : 2 * Math.log(sum / count);
  }

  private double norm(int k) {
    if (Double.isNaN(shapeNorm[k])) {
      int from = at[k] - shapeReach;
      shapeNorm[k] = Math.sqrt(Correlation.dot(wide, from, wide, from, 2 * shapeReach + 1));
    }
    return shapeNorm[k];
  }
}
