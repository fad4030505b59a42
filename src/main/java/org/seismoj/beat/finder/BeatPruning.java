package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seismoj.signal.Indices;
import org.seismoj.stats.Quantiles;

/** Tells the beats of a track that show in the signal from those only put where one was due. */
final class BeatPruning {
  /** A beat is doubted under this share of the typical likeness, if it is also an outlier. */
  private static final double DOUBTFUL = 0.3;

  private static final double OUTLIER_IQRS = 3;

  /** A beat amid movement must match this well, and be on time. */
  private static final double CONVINCING = 0.55;

  private static final double ON_TIME = 0.2;

  /** From this many times the usual power on, a beat lies in a jolt. */
  private static final double JOLT = 9;

  /** For every tenfold power of the jolt, this much more likeness is asked. */
  private static final double PER_DECADE = 0.25;

  /** A beat with less than this share of the usual power must match well too. */
  private static final double FAINTEST = 0.15;

  /** Between two believed beats, up to so many doubtful ones can bear each other out. */
  private static final int BRIDGE = 8;

  /** One that is very faint needs intervals on both sides that differ by less than this share. */
  private static final double EVEN = 0.12;

  /** Under a jolt with this many times the usual power, half of such beats would be misplaced. */
  private static final double BURIED = 30;

  /** The systolic complex lies within so many ticks of a beat's place. */
  private static final int COMPLEX = 20;

  /** An interval this many times the usual has room for another beat. */
  private static final double ROOMY = 1.5;

  /** A pause is believed if nothing in it reaches this share of a beat's power. */
  private static final double SILENT = 0.5;

  private final MotionEpoch epoch;
  private final int[] ticks;
  private final double interval;

  /** Each beat's likeness, as a share of the typical one. */
  private final double[] heights;

  private final double least;
  private final double usualLoudness;
  private final double undisturbed;

  BeatPruning(BeatTrack track) {
    epoch = track.epoch();
    ticks = track.ticks();
    interval = BeatPlaces.medianInterval(ticks);
    int[] models = models(track);
    double[] likeness = Indices.values(track.likeness(), models);
    double typical = Quantiles.median(likeness);
    heights = Arrays.stream(ticks).mapToDouble(t -> track.likeness()[t] / typical).toArray();
    double range = Quantiles.of(likeness, 0.75) - Quantiles.of(likeness, 0.25);
    least = Math.min(DOUBTFUL, 1 - OUTLIER_IQRS * range / typical);
    usualLoudness = Quantiles.median(Arrays.stream(models).mapToDouble(this::loudness).toArray());
    undisturbed = RhythmSearch.UNDISTURBED * epoch.unrestAt(models);
  }

  /** How strong the beats are, in a unit that the epochs of a recording share. */
  double size() {
    return epoch.size() * Math.sqrt(usualLoudness);
  }

  /** The beats that show, by themselves or as a short run between others. */
  int[] believed() {
    boolean[] shows = new boolean[ticks.length];
    int last = -1;
    for (int i = 0; i < ticks.length; i++) {
      if (!showsAlone(i)) continue;
      Arrays.fill(shows, last >= 0 && isBridge(last, i) ? last : i, i + 1, true);
      last = i;
    }
    return IntStream.range(0, ticks.length)
        .filter(i -> shows[i] && epoch.isVisible(ticks[i], ticks[i]))
        .map(i -> ticks[i])
        .toArray();
  }

  /** For each of the {@link #believed} beats, whether another may hide between it and the last. */
  boolean[] afterUnseen(int[] believed) {
    boolean[] unseen = new boolean[believed.length];
    for (int i = 1; i < believed.length; i++) {
      int from = believed[i - 1];
      int to = believed[i];
      unseen[i] =
          ticks[Arrays.binarySearch(ticks, to) - 1] != from
              || !epoch.isVisible(from, to)
              || (to - from > ROOMY * interval
                  && epoch.loudest(from + FirstSound.LONGEST_SYSTOLE, to - 2 * COMPLEX)
                      > SILENT * usualLoudness);
    }
    return unseen;
  }

  /**
   * The beats that set the standard: the calm ones, if they match better. Where handling fills half
   * of an epoch, the median of all would be that of its knocks.
   */
  private static int[] models(BeatTrack track) {
    MotionEpoch epoch = track.epoch();
    double[] unrest = Arrays.stream(track.ticks()).mapToDouble(epoch::unrestAt).toArray();
    double limit = RhythmSearch.UNDISTURBED * Quantiles.of(unrest, 0.25);
    int[] calm = Arrays.stream(track.ticks()).filter(t -> epoch.unrestAt(t) <= limit).toArray();
    return calm.length >= BeatTrack.FEWEST
            && BeatPlaces.median(track.likeness(), calm) > track.typical()
        ? calm
        : track.ticks();
  }

  private boolean showsAlone(int beat) {
    double louder = louder(beat);
    if (louder < FAINTEST) return heights[beat] > CONVINCING;
    if (louder < JOLT && !isDisturbed(beat)) return heights[beat] > least;
    double asked = CONVINCING + PER_DECADE * Math.log10(Math.max(1, louder / JOLT));
    return heights[beat] > asked && isOnTime(beat);
  }

  /** Whether movement hides the beats between two others only in part. */
  private boolean isBridge(int from, int to) {
    if (to - from > BRIDGE + 1) return false;
    double surplus = 0;
    for (int i = from + 1; i < to; i++) {
      double bend = Math.abs(ticks[i + 1] - 2 * ticks[i] + ticks[i - 1]);
      boolean isPunctual = bend < EVEN * interval && isOnTime(i);
      boolean isPlain = heights[i] > least && louder(i) < JOLT;
      if (!isDisturbed(i) || louder(i) > BURIED || !(isPunctual || isPlain)) return false;
      surplus += heights[i] - DOUBTFUL;
    }
    return surplus > 0;
  }

  private boolean isDisturbed(int beat) {
    return epoch.unrestAt(ticks[beat]) > undisturbed;
  }

  private double louder(int beat) {
    return loudness(ticks[beat]) / usualLoudness;
  }

  private boolean isOnTime(int beat) {
    return (beat > 0 && Math.abs(ticks[beat] - ticks[beat - 1] - interval) < ON_TIME * interval)
        || (beat + 1 < ticks.length
            && Math.abs(ticks[beat + 1] - ticks[beat] - interval) < ON_TIME * interval);
  }

  private double loudness(int tick) {
    return epoch.loudest(tick - COMPLEX, tick + COMPLEX);
  }
}
