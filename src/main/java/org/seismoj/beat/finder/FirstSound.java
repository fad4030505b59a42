package org.seismoj.beat.finder;

import java.util.function.Function;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Smoother;
import org.seismoj.signal.TemplateMatching;
import org.seismoj.signal.Trace;

/**
 * Tells where in the cycle the first heart sound lies. The atrium, a murmur or the filling can
 * shake the chest more, so size alone misleads. But only valves click, which shows in the top band.
 * And only the first sound comes after the atrium's slow wave, before the ejection's, and one
 * systole before another sound that keeps in step with it.
 */
final class FirstSound {
  /** The second sound comes within so many ticks of the first. */
  static final int LONGEST_SYSTOLE = 90;

  /** The search reaches so many samples to each side of the beats' places. */
  static final int REACH = 55;

  // What each sign counts beside the click itself: a logistic fit to patients and healthy people.
  private static final double PAIR_OF_CLICKS = 0.75;
  private static final double PAIR_OF_BURSTS = 0.5;
  private static final double EJECTION = 0.85;
  private static final double ATRIUM = 0.6;

  /** Those two waves are centred about so many samples after and before the sound. */
  private static final int EJECTION_AFTER = 10;

  private static final int ATRIUM_BEFORE = 15;

  /** Merges the waves of a burst. */
  private static final Smoother BURST = Smoother.triangle(4);

  /** Systole's length lies within about this share of what the rate suggests. */
  private static final double TOLERANCE = 0.25;

  /** A band's amplitude through the cycle: all of it, and the part that the beats share. */
  private record Envelope(double[] all, double[] shared) {}

  private FirstSound() {}

  /** How much speaks for the sound at each time after the places of some beats: up to about 3. */
  static Trace evidence(MotionEpoch epoch, int[] ticks) {
    double interval = BeatPlaces.medianInterval(ticks) / 2;
    int before = (int) Math.min(REACH, 0.7 * interval);
    int first = -before - ATRIUM_BEFORE;
    double[] atrium =
        Smoother.triangle(6).smooth(envelope(epoch, a -> a.bands()[0], ticks, first).all());
    double[] ejection =
        Smoother.triangle(EJECTION_AFTER)
            .smooth(envelope(epoch, WhitenedAxis::levelled, ticks, first).all());
    Envelope bursts = envelope(epoch, a -> a.bands()[1], ticks, first);
    Envelope clicks = envelope(epoch, a -> a.bands()[2], ticks, first);
    double[] evidence = new double[before + (int) Math.min(REACH, 0.55 * interval)];
    double[] delays = delays(interval);
    for (int n = 0; n < evidence.length; n++) {
      int k = n + ATRIUM_BEFORE;
      evidence[n] =
          clicks.all()[k]
              + PAIR_OF_CLICKS * pair(clicks.shared(), k, delays)
              + PAIR_OF_BURSTS * pair(bursts.shared(), k, delays)
              + EJECTION * ejection[k + EJECTION_AFTER]
              + ATRIUM * atrium[n];
    }
    return new Trace(evidence, MotionEpoch.RATE_HZ, -before / MotionEpoch.RATE_HZ);
  }

  /** How many ticks after the places of some beats their first sound lies. */
  static int offset(MotionEpoch epoch, int[] ticks) {
    Trace evidence = evidence(epoch, ticks);
    int best = Peaks.highest(evidence.values(), 0, evidence.values().length);
    return best < 0 ? 0 : (int) Math.round(evidence.timeAt(best) / MotionEpoch.TICK_S);
  }

  /** How well each delay suits the second sound: 250 ms at 100 bpm, 360 ms from 60 bpm down. */
  private static double[] delays(double interval) {
    double systole = Math.min(36, 9 + 0.27 * interval);
    double[] suits = new double[(int) Math.ceil(1.4 * systole)];
    for (int later = (int) (0.6 * systole); later < suits.length; later++) {
      double off = (later / systole - 1) / TOLERANCE;
      suits[later] = Math.exp(-off * off / 2);
    }
    return suits;
  }

  /** The mean size of a sound and the next. */
  private static double pair(double[] size, int first, double[] delays) {
    double second = 0;
    for (int later = 0; later < delays.length; later++) {
      double weighted = size[first + later] * delays[later];
      if (weighted > second) second = weighted;
    }
    return Math.sqrt(size[first] * second);
  }

  /** Over all axes, from {@code first} samples after the beats' places. */
  private static Envelope envelope(
      MotionEpoch epoch, Function<WhitenedAxis, float[]> band, int[] ticks, int first) {
    float[] beat = new float[2 * REACH - first];
    float[] all = new float[beat.length];
    float[] shared = new float[beat.length];
    for (WhitenedAxis axis : epoch.axes()) {
      float[] sum = new float[beat.length];
      for (int tick : ticks) {
        System.arraycopy(
            band.apply(axis), WhitenedAxis.PAD + tick / 2 + first, beat, 0, beat.length);
        TemplateMatching.addTimes(sum, beat, 1);
        addSquares(all, beat);
      }
      addSquares(shared, sum);
    }
    return new Envelope(aboveFloor(all), aboveFloor(shared));
  }

  private static void addSquares(float[] sums, float[] x) {
    for (int k = 0; k < sums.length; k++) sums[k] += x[k] * x[k];
  }

  /** The amplitude less its lowest, as a share of its highest: a band of mere noise has no say. */
  private static double[] aboveFloor(float[] power) {
    double[] size = BURST.smooth(TemplateMatching.doubles(power));
    double lowest = size[0];
    double highest = size[0];
    for (double value : size) {
      if (value < lowest) lowest = value;
      if (value > highest) highest = value;
    }
    double floor = Math.sqrt(lowest / highest);
    for (int k = 0; k < size.length; k++) {
      size[k] = highest > 0 ? Math.sqrt(size[k] / highest) - floor : 0;
    }
    return size;
  }
}
