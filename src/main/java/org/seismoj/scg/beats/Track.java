package org.seismoj.scg.beats;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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

  /**
   * The best path through noise reaches a likeness of 2 to 3.5: the more, the less steady it is. So
   * a heart must show from {@code FAINT}, if its intervals change by only {@code STEADY}, up to
   * {@code CLEAR}, rising by {@code PER_LOG_CHANGE}.
   */
  private static final double FAINT = 1.85;

  private static final double STEADY = 0.016;
  private static final double PER_LOG_CHANGE = 0.65;
  private static final double CLEAR = 3.6;

  /** A few places can be alike by chance: this, over their number, is asked in addition. */
  private static final double CHANCE = 9;

  /**
   * The long intervals (85th percentile) are about twice the short ones (15th) in fibrillation or
   * with many ectopic beats, and four times or more between random knocks.
   */
  private static final double RANDOM = 3;

  /** A beat is doubted under this share of the typical likeness, if it is also an outlier. */
  private static final double DOUBTFUL = 0.3;

  private static final double OUTLIER_IQRS = 3;

  /**
   * A beat with this many times the usual power lies in a jolt, and must match well and be on time.
   */
  private static final double JOLT = 9;

  private static final double CONVINCING = 0.5;
  private static final double ON_TIME = 0.2;

  /** For every tenfold power of the jolt, this much more likeness is asked. */
  private static final double PER_DECADE = 0.25;

  /** A beat with less than this share of the usual power must match well too. */
  private static final double FAINTEST = 0.15;

  /** The systolic complex lies within so many ticks of a beat's place. */
  private static final int COMPLEX = 20;

  /** An interval this many times the usual has room for another beat. */
  private static final double ROOMY = 1.5;

  /** A pause is believed if nothing in it reaches this share of a beat's power. */
  private static final double SILENT = 0.5;

  double typical() {
    return Ticks.median(likeness, ticks);
  }

  /** How strong the beats are, in a unit that the epochs of a recording share. */
  double size() {
    return epoch.size() * Math.sqrt(usualLoudness());
  }

  /** About how much time the beats fill. */
  double coveredS() {
    return ticks.length * Ticks.medianInterval(ticks) * Epoch.TICK_S;
  }

  /** Whether the beats are more alike, or more regular, than chance makes them. */
  boolean isClear() {
    double asked = FAINT + PER_LOG_CHANGE * Math.log(Math.max(1, change() / STEADY));
    return typical() >= Math.min(CLEAR, asked) + CHANCE / ticks.length;
  }

  /** Whether they are clear, and come as a heart's do. */
  boolean isHeart() {
    double[] logs = Ticks.logIntervals(ticks);
    return isClear() && Quantiles.of(logs, 0.85) - Quantiles.of(logs, 0.15) < Math.log(RANDOM);
  }

  /** The beats that have evidence of their own, and were not only put where one was due. */
  int[] believed() {
    double[] heights = Ticks.values(likeness, ticks);
    double typical = typical();
    double range = Quantiles.of(heights, 0.75) - Quantiles.of(heights, 0.25);
    double least = Math.min(DOUBTFUL * typical, typical - OUTLIER_IQRS * range);
    double usual = usualLoudness();
    double interval = Ticks.medianInterval(ticks);
    IntPredicate hasEvidence =
        i -> {
          double louder = loudness(ticks[i]) / usual;
          if (louder < FAINTEST) return heights[i] > CONVINCING * typical;
          if (louder < JOLT) return heights[i] > least;
          double asked = CONVINCING + PER_DECADE * Math.log10(louder / JOLT);
          return heights[i] > asked * typical && isOnTime(i, interval);
        };
    return IntStream.range(0, ticks.length)
        .filter(hasEvidence)
        .map(i -> ticks[i])
        .filter(t -> epoch.isVisible(t, t))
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
              || (to - from > roomy
                  && epoch.loudest(from + Systole.LONGEST, to - 2 * COMPLEX) > audible);
    }
    return unseen;
  }

  /** The time of a beat, finer than a tick. */
  double timeS(int tick) {
    return epoch.timeAt(Peaks.refined(likeness, tick));
  }

  /** The median change of an interval, as a share, from the one before. */
  private double change() {
    double[] logs = Ticks.logIntervals(ticks);
    double[] changes = new double[Math.max(0, logs.length - 1)];
    Arrays.setAll(changes, i -> Math.abs(logs[i + 1] - logs[i]));
    return Quantiles.median(changes);
  }

  private boolean isOnTime(int beat, double interval) {
    return (beat > 0 && Math.abs(ticks[beat] - ticks[beat - 1] - interval) < ON_TIME * interval)
        || (beat + 1 < ticks.length
            && Math.abs(ticks[beat + 1] - ticks[beat] - interval) < ON_TIME * interval);
  }

  private double loudness(int tick) {
    return epoch.loudest(tick - COMPLEX, tick + COMPLEX);
  }

  private double usualLoudness() {
    return Quantiles.median(Arrays.stream(ticks).mapToDouble(this::loudness).toArray());
  }
}
