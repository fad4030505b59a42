package org.seismoj.point.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.seismoj.beat.BeatSampler;
import org.seismoj.point.Curve;
import org.seismoj.signal.Band;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Smoother;
import org.seismoj.signal.Trace;
import org.seismoj.signal.ZeroPhaseFilter;

/**
 * What the model sees of some beats: their unfiltered motion, split into bands and averaged. No
 * curve depends on the signal's scale.
 *
 * @param waves the SCG's mean in three bands, beside its size nearby
 * @param sounds for three bands, how loud all axes are beside the quiet of the beat, and beside
 *     their loudness nearby. Loudness survives jitter that would cancel the waves
 */
public record BeatCurves(List<Curve> waves, List<Curve> sounds) {
  private static final Part SLOW = new Part(5, 20, 14);
  private static final Part MIDDLE = new Part(15, 45, 9);
  private static final Part SOUND = new Part(30, 90, 6);
  private static final Part HIGH_SOUND = new Part(70, 200, 6);

  /** At low rates a band starts at this share of the rate, so that it is wide and rings little. */
  private static final double LOW_SHARE_OF_RATE = 0.28;

  private static final int MOST_BEATS = 64;
  private static final int RUN = 8;

  /** Lets a filter settle on each side of a beat. */
  private static final double MARGIN_S = 0.15;

  /** Of a beat's mean power; keeps the logarithm of a noiseless pause finite. */
  private static final double FLOOR = 1e-3;

  private static final double WAVE_NEARBY_MS = 100;
  private static final double SOUND_NEARBY_MS = 40;

  /** A band, and the time over which its power is smoothed. */
  private record Part(double lowHz, double highHz, double smoothingMs) {}

  /** The beats' mean in one band, and their mean log power. */
  private record Mean(Curve wave, Curve logPower) {
    /** The power, as a multiple of that in the beat's pauses. */
    Curve overQuiet() {
      double quiet = logPower.quantile(-100, 600, 0.25);
      return logPower.map(v -> Math.exp(v - quiet));
    }
  }

  /**
   * From some of the {@code beats}.
   *
   * @param others the further axes of acceleration and rotation, of any sign and unit
   */
  public static BeatCurves of(Signal rawScg, List<Signal> others, double[] timesS, int[] beats) {
    double[] anchorsS = Indices.values(timesS, Indices.thinned(beats, MOST_BEATS, RUN));
    var waves = new ArrayList<Curve>();
    var sounds = new ArrayList<Curve>();
    for (Part part : List.of(SLOW, MIDDLE, SOUND, HIGH_SOUND)) {
      if (!carries(rawScg, part)) {
        Curve silence = waves.get(0).map(v -> 0);
        sounds.addAll(List.of(silence, silence));
        continue;
      }
      Mean mean = mean(rawScg, part, anchorsS);
      if (!part.equals(HIGH_SOUND)) {
        Curve power = mean.wave().with(mean.logPower(), (v, log) -> v * v + Math.exp(log));
        waves.add(mean.wave().with(power.smoothed(WAVE_NEARBY_MS), (v, p) -> v / Math.sqrt(p)));
      }
      if (!part.equals(SLOW)) {
        Curve size = pooled(mean, others, part, anchorsS).map(Math::sqrt);
        sounds.add(size.map(v -> 2 * asinh(Math.log(v))));
        sounds.add(size.with(size.smoothed(SOUND_NEARBY_MS), (v, nearby) -> 3 * v / nearby));
      }
    }
    return new BeatCurves(waves, sounds);
  }

  /** The same beats from a sensor that lies the other way up. */
  BeatCurves flipped() {
    return new BeatCurves(waves.stream().map(Curve::negated).toList(), sounds);
  }

  /** All curves, and one more. */
  List<Curve> plus(Curve more) {
    return Stream.of(waves, sounds, List.of(more)).flatMap(List::stream).toList();
  }

  private static boolean carries(Signal signal, Part part) {
    return !part.equals(HIGH_SOUND) || part.lowHz() <= 0.36 * signal.rateHz();
  }

  /** The power of the SCG and, with as much weight, that of all other axes together. */
  private static Curve pooled(Mean scg, List<Signal> others, Part part, double[] anchorsS) {
    List<Signal> heard = others.stream().filter(other -> carries(other, part)).toList();
    Curve sum = scg.overQuiet();
    if (heard.isEmpty()) return sum;
    for (Signal other : heard) {
      sum = sum.with(mean(other, part, anchorsS).overQuiet(), (a, b) -> a + b / heard.size());
    }
    return sum.map(v -> v / 2);
  }

  private static Mean mean(Signal signal, Part part, double[] anchorsS) {
    double rateHz = signal.rateHz();
    var band = new Band(Math.min(part.lowHz(), LOW_SHARE_OF_RATE * rateHz), part.highHz());
    ZeroPhaseFilter filter = Butterworth.bandPass(band, 2, rateHz);
    int stepMs = Math.min(part.highHz(), rateHz / 2) <= 64 ? 4 : 2;
    Smoother smoother = Smoother.gaussian(part.smoothingMs() / stepMs);
    int columns = BeatSampler.columns(stepMs);
    double[] wave = new double[columns];
    double[] logPower = new double[columns];
    int[] counts = new int[columns];
    for (double anchorS : anchorsS) {
      Trace window =
          signal.window(
              anchorS + BeatSampler.FROM_MS / 1000.0 - MARGIN_S,
              anchorS + BeatSampler.TO_MS / 1000.0 + MARGIN_S);
      filter.applyInPlace(window.values(), window.values().length);
      add(new BeatSampler(window, stepMs).row(anchorS), smoother, wave, logPower, counts);
    }
    return new Mean(curve(wave, counts, stepMs), curve(logPower, counts, stepMs));
  }

  private static void add(
      double[] row, Smoother smoother, double[] wave, double[] logPower, int[] counts) {
    double[] squares = new double[row.length];
    double floor = 0;
    for (int k = 0; k < row.length; k++) {
      squares[k] = row[k] * row[k];
      if (squares[k] > 0) floor += FLOOR * squares[k] / row.length;
    }
    double[] power = smoother.smooth(squares);
    for (int k = 0; k < row.length; k++) {
      if (!(power[k] + floor > 0)) continue;
      logPower[k] += Math.log(power[k] + floor);
      wave[k] += row[k];
      counts[k]++;
    }
  }

  /** A column that no beat has takes the mean of all, which keeps it free of the scale. */
  private static Curve curve(double[] sums, int[] counts, int stepMs) {
    double mean = Arrays.stream(sums).sum() / Arrays.stream(counts).sum();
    Arrays.setAll(sums, k -> counts[k] > 0 ? sums[k] / counts[k] - mean : 0);
    return Curve.of(new Trace(sums, 1000.0 / stepMs, BeatSampler.FROM_MS / 1000.0))
        .map(v -> Double.isNaN(mean) ? 0 : v + mean);
  }

  private static double asinh(double x) {
    return Math.log(x + Math.sqrt(1 + x * x));
  }
}
