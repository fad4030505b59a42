package org.seismoj.point.tracked;

import java.util.Arrays;
import org.seismoj.beat.BeatSampler;
import org.seismoj.beat.EnsembleAverage;
import org.seismoj.point.Curve;
import org.seismoj.signal.Band;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Smoother;
import org.seismoj.signal.Trace;
import org.seismoj.signal.ZeroPhaseFilter;

/**
 * What the accelerometer hears of the valves: the unfiltered SCG's fastest vibrations over a beat.
 *
 * @param loudness the beats' mean log power, which survives jitter that would cancel the waves
 * @param wave the beats' mean in the same band
 */
record ValveSound(Curve loudness, Curve wave, double rateHz) {
  private static final double LOW_HZ = 25;
  private static final double HIGH_HZ = 90;

  /**
   * At low rates the band starts at this share of the rate, so that it is wide and rings little.
   */
  private static final double LOW_SHARE_OF_RATE = 0.25;

  /** Under this rate the band is so narrow that it rings, and every peak of it looks alike. */
  private static final double RATE_FOR_WAVE_HZ = 90;

  /** Under this rate the band holds the ordinary waves, and little of the sound. */
  private static final double RATE_FOR_SOUND_HZ = 60;

  /** Noise alone rises by the first in log power; from the second, a sound stands clear of it. */
  private static final double CHANCE_RISE = 0.1;

  private static final double HEARD_RISE = 0.7;

  /** A larger upstroke says little more; on the sternum, that after AC is the largest. */
  private static final double CLEAR_UPSTROKE = 2;

  private static final int MOST_BEATS = 80;
  private static final int STEP_MS = 2;
  private static final Smoother SMOOTHER = Smoother.gaussian(6.0 / STEP_MS);

  /** Lets the filter settle on each side of a beat. */
  private static final double MARGIN_S = 0.15;

  /** Of a beat's mean power; keeps the logarithm of a noiseless pause finite. */
  private static final double FLOOR = 1e-3;

  static ValveSound of(Signal rawScg, double[] timesS, int[] beats) {
    double rateHz = rawScg.rateHz();
    var band = new Band(Math.min(LOW_HZ, LOW_SHARE_OF_RATE * rateHz), HIGH_HZ);
    ZeroPhaseFilter filter = Butterworth.bandPass(band, 2, rateHz);
    int columns = BeatSampler.columns(STEP_MS);
    double[] loudness = new double[columns];
    double[] wave = new double[columns];
    int[] counts = new int[columns];
    for (int beat : EnsembleAverage.thinned(beats, MOST_BEATS)) {
      add(filteredRow(rawScg, timesS[beat], filter), loudness, wave, counts);
    }
    return new ValveSound(mean(loudness, counts), mean(wave, counts), rateHz);
  }

  /** The log power over a sound that peaks at a time. */
  double loudnessAt(double timeMs) {
    return loudness.mean(timeMs - 15, timeMs + 20);
  }

  /**
   * By how much that exceeds the log power just before: its mean there, which a second wave of the
   * same sound cannot beat, averaged with its least, which still shows when a low rate smears the
   * sound.
   */
  double riseAt(double timeMs) {
    double mean = loudness.mean(timeMs - 65, timeMs - 30);
    return loudnessAt(timeMs) - (mean + loudness.min(timeMs - 70, timeMs - 20)) / 2;
  }

  /** From 0, if no sound is heard at a time, to 1, if one stands clear of the noise. */
  double audibilityAt(double timeMs) {
    if (rateHz < RATE_FOR_SOUND_HZ) return 0;
    return Math.max(0, Math.min(1, (riseAt(timeMs) - CHANCE_RISE) / (HEARD_RISE - CHANCE_RISE)));
  }

  /** How far the sound's own wave climbs to a time, beside the sound's usual size there. */
  double upstrokeAt(double timeMs) {
    if (rateHz < RATE_FOR_WAVE_HZ) return 0;
    double climb = wave.max(timeMs - 6, timeMs + 6) - wave.min(timeMs - 22, timeMs - 4);
    return CLEAR_UPSTROKE * Math.tanh(climb / Math.exp(loudnessAt(timeMs) / 2) / CLEAR_UPSTROKE);
  }

  private static double[] filteredRow(Signal signal, double anchorS, ZeroPhaseFilter filter) {
    Trace window =
        signal.window(
            anchorS + BeatSampler.FROM_MS / 1000.0 - MARGIN_S,
            anchorS + BeatSampler.TO_MS / 1000.0 + MARGIN_S);
    filter.applyInPlace(window.values(), window.values().length);
    return new BeatSampler(window, STEP_MS).row(anchorS);
  }

  private static void add(double[] row, double[] loudness, double[] wave, int[] counts) {
    double[] squares = new double[row.length];
    double floor = 0;
    for (int k = 0; k < row.length; k++) {
      squares[k] = row[k] * row[k];
      if (squares[k] > 0) floor += FLOOR * squares[k] / row.length;
    }
    double[] power = SMOOTHER.smooth(squares);
    for (int k = 0; k < row.length; k++) {
      if (!(power[k] + floor > 0)) continue;
      loudness[k] += Math.log(power[k] + floor);
      wave[k] += row[k];
      counts[k]++;
    }
  }

  private static Curve mean(double[] sums, int[] counts) {
    Arrays.setAll(sums, k -> sums[k] / counts[k]);
    return Curve.of(new Trace(sums, 1000.0 / STEP_MS, BeatSampler.FROM_MS / 1000.0));
  }
}
