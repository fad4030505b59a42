package org.seismoj.rhythm;

import java.util.Arrays;
import java.util.BitSet;
import org.seismoj.beat.Beats;
import org.seismoj.stats.Quantiles;

/**
 * Finds ectopic beats: those of a strange shape, those that come abruptly early and are followed by
 * an abrupt return, and those that are somewhat both. Shape is judged against the noise nearby, and
 * timing against the person's own scatter, so that deep sinus arrhythmia is no ectopy.
 */
final class EctopyRule {
  /** A shape is odd, or strange, beyond both a distance and a multiple of the usual distance. */
  private static final double ODD = 0.25;

  private static final double ODD_OVER_USUAL = 4;
  private static final double STRANGE = 0.45;
  private static final double STRANGE_OVER_USUAL = 9;

  /** The usual distance is the lower quartile over so many beats to each side of a few. */
  private static final int NEIGHBOURS = 16;

  private static final int FEW = 16;

  /** A long ectopic run would pass for noise, so the usual is held to a multiple of a wide one. */
  private static final double MOST_OVER_WIDE = 2;

  private static final int WIDE_NEIGHBOURS = 192;

  /** Regularity is judged in stretches of about so many beats, with a margin. */
  private static final int STRETCH = 64;

  private static final int MARGIN = 16;

  /** A beat is premature if it is early by this share of the interval, and by so many scatters. */
  private static final double PREMATURE = 0.1;

  private static final double PREMATURE_SCATTERS = 4;

  /** Breathing can speed up several beats, so a run must begin earlier than a single beat. */
  private static final double RUN_PREMATURE = 0.2;

  private static final int LONGEST_RUN = 200;

  /** The interval after premature beats is longer by this share of the limit for prematurity. */
  private static final double RETURN = 0.75;

  /** Half that limit will do for an odd beat, or if the next interval is longer by so many. */
  private static final double JUMP = 1.5;

  /** An interval that both neighbours exceed by this ratio is premature, whatever the scatter. */
  private static final double FLANKED = 1.35;

  /** An odd beat is ectopic if the interval after it is longer by this ratio. */
  private static final double PAUSE = 1.18;

  /** A strange beat whose intervals are both within this share of the expected may be noise. */
  private static final double ON_TIME = 0.04;

  /** The expected interval is the last normal one, or the median of so many if that is shorter. */
  private static final int RECENT = 7;

  private final Beats beats;
  private final double[] ms;
  private final double[] distance;
  private final boolean ofEcg;
  private final double[] usualDistance;
  private final BitSet ectopic = new BitSet();
  private final BitSet irregular = new BitSet();
  private final double[] recentMs = new double[RECENT];
  private final double[] scratch = new double[RECENT];
  private int normalIntervals;

  EctopyRule(Beats beats, double[] distance, boolean ofEcg) {
    this.beats = beats;
    this.distance = distance;
    this.ofEcg = ofEcg;
    ms = beats.intervalsMs();
    usualDistance = lowerQuartiles(distance, FEW, NEIGHBOURS);
    double[] wide = lowerQuartiles(distance, WIDE_NEIGHBOURS, WIDE_NEIGHBOURS);
    for (int i = 0; i < ms.length; i++) {
      usualDistance[i] = Math.min(usualDistance[i], MOST_OVER_WIDE * wide[i]);
    }
  }

  HeartRhythm apply() {
    int count = ms.length;
    double[] plainMs = ms.clone();
    for (int i = 0; i < count; i++) {
      if (!isEctopicByShape(i)) continue;
      Arrays.fill(plainMs, i, Math.min(count, i + 2), Double.NaN);
      ectopic.set(i);
    }
    int judged = 0;
    int stretches = Math.max(1, Math.round(count / (float) STRETCH));
    for (long k = 0; k < stretches; k++) {
      int from = (int) (k * count / stretches);
      int to = (int) ((k + 1) * count / stretches);
      Regularity here = Regularity.of(around(plainMs, from, to, MARGIN));
      if (here.judged()) judged += to - from;
      if (here.irregular()) irregular.set(from, to);
      for (int i = Math.max(1, from); i < to; i++) {
        if (Double.isNaN(ms[i]) || here.irregular()) {
          normalIntervals = 0;
        } else {
          judgeTiming(i, here.scatter());
        }
      }
    }
    var types = new BeatType[count];
    Arrays.setAll(types, this::type);
    return new HeartRhythm(types, irregular, judged);
  }

  private BeatType type(int i) {
    if (beats.excluded()[i]) return BeatType.UNKNOWN;
    if (ectopic.get(i)) return BeatType.ECTOPIC;
    boolean timed = !irregular.get(i) && !Double.isNaN(ms[i]);
    boolean shaped = ofEcg && !Double.isNaN(distance[i]);
    return (timed || shaped) && !isStrange(i) ? BeatType.NORMAL : BeatType.UNKNOWN;
  }

  private boolean isEctopicByShape(int i) {
    return isStrange(i) || (ofEcg && isOdd(i) && next(i) > PAUSE * ms[i]);
  }

  private boolean isOdd(int i) {
    return distance[i] > ODD && distance[i] > ODD_OVER_USUAL * usualDistance[i];
  }

  private boolean isStrange(int i) {
    return ofEcg && distance[i] > STRANGE && distance[i] > STRANGE_OVER_USUAL * usualDistance[i];
  }

  private void judgeTiming(int i, double scatter) {
    double expectedMs = expectedMs(i);
    double limitMs = expectedMs * Math.max(PREMATURE, PREMATURE_SCATTERS * scatter);
    double earlyMs = expectedMs - ms[i];
    boolean follows = ectopic.get(i - 1);
    double offMs = Math.max(Math.abs(earlyMs), Math.abs(next(i) - expectedMs));
    if (!follows && offMs < ON_TIME * expectedMs) ectopic.clear(i);
    if (earlyMs > limitMs / 2) {
      double jumpMs = next(i) - ms[i];
      if (jumpMs > JUMP * limitMs || (isOdd(i) && (ofEcg || jumpMs > limitMs))) ectopic.set(i);
    }
    if (FLANKED * ms[i] < Math.min(ms[i - 1], next(i))) ectopic.set(i);
    if (earlyMs > limitMs) markRun(i, expectedMs, limitMs);
    if (!follows && !ectopic.get(i)) recentMs[normalIntervals++ % RECENT] = ms[i];
  }

  /** Marks a premature beat and those that follow it as early, if the rhythm then snaps back. */
  private void markRun(int first, double expectedMs, double limitMs) {
    int last = first;
    while (last < first + LONGEST_RUN
        && next(last) < Math.min(expectedMs - limitMs / 2, ms[last] + limitMs)) {
      last++;
    }
    boolean fadesOut = next(last) < ms[last] + RETURN * limitMs;
    boolean abrupt = last == first || ms[first] < (1 - RUN_PREMATURE) * expectedMs;
    if (abrupt && !fadesOut) ectopic.set(first, last + 1);
  }

  /** A few intervals after a break may all be pauses, so those around stand in for their median. */
  private double expectedMs(int i) {
    System.arraycopy(recentMs, 0, scratch, 0, RECENT);
    double median =
        normalIntervals < RECENT
            ? Quantiles.median(around(ms, i, i, RECENT))
            : Quantiles.inPlace(scratch, RECENT, 0.5);
    if (normalIntervals == 0) return median;
    return Math.min(median, recentMs[(normalIntervals - 1) % RECENT]);
  }

  private double next(int i) {
    return i + 1 < ms.length ? ms[i + 1] : Double.NaN;
  }

  private static double[] lowerQuartiles(double[] x, int step, int reach) {
    double[] quartiles = new double[x.length];
    for (int from = 0; from < x.length; from += step) {
      int to = Math.min(x.length, from + step);
      Arrays.fill(quartiles, from, to, Quantiles.of(around(x, from, to, reach), 0.25));
    }
    return quartiles;
  }

  private static double[] around(double[] x, int from, int to, int reach) {
    return Arrays.copyOfRange(x, Math.max(0, from - reach), Math.min(x.length, to + reach));
  }
}
