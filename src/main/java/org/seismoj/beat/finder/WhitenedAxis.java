package org.seismoj.beat.finder;

import java.util.Arrays;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.Smoother;
import org.seismoj.signal.TemplateMatching;

/**
 * One axis of an {@link MotionEpoch}, made ready for matching. Arrays of samples have {@link #PAD}
 * zeros at each end, and zeros where the signal is hidden.
 *
 * @param levelled the vibration divided by its local size, so that a jolt weighs as much as a beat
 * @param white the same with a flattened spectrum. The chest rings at 10–20 Hz, which makes a beat
 *     resemble itself one cycle later; the faint high frequencies tell the cycles apart.
 * @param between the values of {@code white} half a sample later
 * @param bands the slow, middle and top band of {@code white}, each levelled by itself
 * @param size the vibration's root mean square in the quieter blocks, in the channel's unit
 */
record WhitenedAxis(
    float[] levelled, float[] white, float[] between, float[][] bands, double size) {
  /** More than any template or search reaches beyond the ends, in samples. */
  static final int PAD = 160;

  private static final int WHITENING_ORDER = 10;

  /** Bands with less than this share of the mean power are not raised: they hold only noise. */
  private static final double WHITENING_FLOOR = 0.02;

  /** A click is cut down to this many times the local size, so that it cannot outweigh beats. */
  private static final float CLIP = 3;

  /** Part the bands of movement, of the chest's ringing, and of the valves' clicks. */
  private static final float[][] BAND_SPLITS = {
    Smoother.lowPass(12 / MotionEpoch.RATE_HZ, 9).taps(),
    Smoother.lowPass(24 / MotionEpoch.RATE_HZ, 9).taps()
  };

  private static final float[] HALF_SAMPLE = TemplateMatching.floats(Sinc.midway(), 0);

  /** From padded samples of vibration, and the blocks in which they can be used. */
  static WhitenedAxis of(float[] vibration, boolean[] visible, TemplateMatching matching) {
    int count = vibration.length - 2 * PAD;
    float[] levelled = vibration.clone();
    double size = BlockPower.level(levelled, visible);
    float[] white = new float[vibration.length];
    matching.add(levelled, PAD - WHITENING_ORDER, whiteningTaps(levelled), white, PAD, count);
    float[][] bands = levelByBand(white, visible, matching);
    BlockPower.level(white, visible);
    for (int i = 0; i < white.length; i++) {
      if (Math.abs(white[i]) > CLIP) white[i] = Math.copySign(CLIP, white[i]);
    }
    return new WhitenedAxis(levelled, white, halfSampleLater(white, matching), bands, size);
  }

  /** Interpolates padded samples. */
  static float[] halfSampleLater(float[] x, TemplateMatching matching) {
    float[] later = new float[x.length];
    matching.add(x, PAD + 1 - HALF_SAMPLE.length / 2, HALF_SAMPLE, later, PAD, x.length - 2 * PAD);
    return later;
  }

  /** This axis with zeros outside some blocks. */
  WhitenedAxis within(boolean[] visible) {
    return new WhitenedAxis(
        hidden(levelled, visible),
        hidden(white, visible),
        hidden(between, visible),
        Arrays.stream(bands).map(band -> hidden(band, visible)).toArray(float[][]::new),
        size);
  }

  /** Copies whitened samples, the first of which lies at {@code tick}. */
  void copy(int tick, float[] into) {
    System.arraycopy((tick & 1) == 0 ? white : between, PAD + (tick >> 1), into, 0, into.length);
  }

  /** Movement is mostly slow: levelling each band apart lets the beat show in the others. */
  private static float[][] levelByBand(float[] x, boolean[] visible, TemplateMatching matching) {
    float[][] bands = {new float[x.length], new float[x.length], x.clone()};
    for (int b = 0; b < BAND_SPLITS.length; b++) {
      float[] taps = BAND_SPLITS[b];
      matching.add(bands[2], PAD - taps.length / 2, taps, bands[b], PAD, x.length - 2 * PAD);
      TemplateMatching.addTimes(bands[2], bands[b], -1);
    }
    Arrays.fill(x, 0);
    for (float[] band : bands) {
      TemplateMatching.addTimes(x, band, (float) BlockPower.levelBand(band, visible));
    }
    return bands;
  }

  private static float[] hidden(float[] x, boolean[] visible) {
    float[] kept = x.clone();
    for (int block = 0; block < visible.length; block++) {
      int first = PAD + block * BlockPower.BLOCK;
      if (!visible[block]) Arrays.fill(kept, first, first + BlockPower.BLOCK, 0);
    }
    return kept;
  }

  /** The error filter of linear prediction, oldest sample first, by Levinson's recursion. */
  private static float[] whiteningTaps(float[] x) {
    double[] r = new double[WHITENING_ORDER + 1];
    for (int lag = 0; lag < r.length; lag += 4) autocorrelate(x, lag, r);
    double[] a = new double[r.length];
    a[0] = 1;
    double error = r[0] * (1 + WHITENING_FLOOR);
    for (int order = 1; order < r.length && error > 0; order++) {
      double reflection = 0;
      for (int j = 0; j < order; j++) reflection -= a[j] * r[order - j] / error;
      double[] before = a.clone();
      for (int j = 1; j <= order; j++) a[j] += reflection * before[order - j];
      error *= 1 - reflection * reflection;
    }
    float[] taps = new float[a.length];
    for (int k = 0; k < taps.length; k++) taps[k] = (float) a[WHITENING_ORDER - k];
    return taps;
  }

  /** Fills in up to four lags from {@code lag} on, which share their reads. */
  private static void autocorrelate(float[] x, int lag, double[] into) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    for (int i = PAD; i < x.length - PAD; i++) {
      first += x[i] * x[i - lag];
      second += x[i] * x[i - lag - 1];
      third += x[i] * x[i - lag - 2];
      fourth += x[i] * x[i - lag - 3];
    }
    double[] sums = {first, second, third, fourth};
    System.arraycopy(sums, 0, into, lag, Math.min(sums.length, into.length - lag));
  }
}
