package org.seismoj.scg.beats;

import java.util.Arrays;
import org.seismoj.signal.Peaks;
import org.seismoj.stats.Quantiles;

/**
 * The beats followed through an epoch, with the evidence for them.
 *
 * @param likeness what the {@link MatchedFilter} gave at every tick
 */
record Track(Epoch epoch, int[] ticks, double[] likeness) {
  /** Fewer beats make no template. */
  static final int FEWEST = 4;

  /** The best path through noise has a likeness near 2, and through bursts of noise near 3. */
  private static final double CLEAR = 3.3;

  /** A faint beat is believed if it is steadier than any path through noise. */
  private static final double FAINT = 2.2;

  private static final double STEADY = 0.022;

  /** A few places can be alike by chance: this, over their number, is asked in addition. */
  private static final double CHANCE = 6;

  /** Intervals change by about 0.25 in fibrillation, and by 0.5 between random knocks. */
  private static final double RANDOM = 0.4;

  /** A beat is doubted under this share of the typical likeness, if it is also an outlier. */
  private static final double DOUBTFUL = 0.3;

  private static final double OUTLIER_IQRS = 3;

  /** A beat with this many times the usual power lies in a jolt, and must match well. */
  private static final double JOLT = 9;

  private static final double CONVINCING = 0.6;

  /** The systolic complex lies within so many ticks of a beat's place. */
  private static final int COMPLEX = 20;

  /** The diastolic complex is over so many ticks after it. */
  private static final int SYSTOLE = 90;

  /** An interval this many times the usual has room for another beat. */
  private static final double ROOMY = 1.5;

  /** A pause is believed if nothing in it reaches this share of a beat's power. */
  private static final double SILENT = 0.5;

  double typical() {
    return Ticks.median(likeness, ticks);
  }

  /** Whether the beats are more alike, or more regular, than chance makes them. */
  boolean isHeart() {
    double margin = typical() - CHANCE / ticks.length;
    if (margin < CLEAR) return margin >= FAINT && change(1) < STEADY && ticks.length >= 5 * FEWEST;
    return ticks.length < 2 * FEWEST
        || Math.min(change(1), Math.min(change(2), change(3))) < RANDOM;
  }

  /** The beats that have evidence of their own, and were not only put where one was due. */
  int[] believed() {
    double[] heights = Ticks.values(likeness, ticks);
    double typical = typical();
    double range = Quantiles.of(heights, 0.75) - Quantiles.of(heights, 0.25);
    double least = Math.min(DOUBTFUL * typical, typical - OUTLIER_IQRS * range);
    double jolt = JOLT * usualLoudness();
    return Arrays.stream(ticks)
        .filter(t -> epoch.isVisible(t, t))
        .filter(t -> likeness[t] > (loudness(t) > jolt ? CONVINCING * typical : least))
        .toArray();
  }

  /** For each of the {@link #believed} beats, whether another may hide between it and the last. */
  boolean[] afterUnseen(int[] believed) {
    boolean[] unseen = new boolean[believed.length];
    double roomy = ROOMY * Ticks.medianInterval(ticks);
    double audible = SILENT * usualLoudness();
    for (int i = 1; i < believed.length; i++) {
      int from = believed[i - 1];
      int to = believed[i];
      unseen[i] =
          ticks[Arrays.binarySearch(ticks, to) - 1] != from
              || !epoch.isVisible(from, to)
              || (to - from > roomy && epoch.loudest(from + SYSTOLE, to - 2 * COMPLEX) > audible);
    }
    return unseen;
  }

  /** The time of a beat, finer than a tick. */
  double timeS(int tick) {
    return epoch.timeAt(Peaks.refined(likeness, tick));
  }

  /** The median change of an interval, as a share, from the one {@code lag} beats before. */
  double change(int lag) {
    double[] logs = Ticks.logIntervals(ticks);
    double[] changes = new double[Math.max(0, logs.length - lag)];
    Arrays.setAll(changes, i -> Math.abs(logs[i + lag] - logs[i]));
    return Quantiles.median(changes);
  }

  private double loudness(int tick) {
    return epoch.loudest(tick - COMPLEX, tick + COMPLEX);
  }

  private double usualLoudness() {
    return Quantiles.median(Arrays.stream(ticks).mapToDouble(this::loudness).toArray());
  }
}
