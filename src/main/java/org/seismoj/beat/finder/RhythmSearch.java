package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Peaks;
import org.seismoj.stats.Quantiles;

/**
 * Chooses beats among the peaks of likeness, by dynamic programming. A peak earns by its height,
 * and an interval pays for being unexpected. That payment has a ceiling, so rhythm decides between
 * doubtful peaks, but cannot overrule a clear beat that comes early or late. Amid movement a peak
 * is expected to be lower and proves less, which leaves more to rhythm.
 */
final class RhythmSearch {
  /** The shortest interval, in ticks: 222 bpm. */
  static final int SHORTEST = 54;

  /** The longest interval, in ticks: 30 bpm. After a longer one the rhythm starts afresh. */
  static final int LONGEST = 400;

  /** A peak earns if it has more than this share of a typical beat's height. */
  private static final double BREAK_EVEN = 0.45;

  /** Lower peaks are not considered. */
  private static final double LOWEST = 0.1;

  /** A peak earns no more for being higher than this share. */
  private static final double HIGHEST = 1.3;

  /** Earnings are log odds: they grow with the square of the typical height, up to a limit. */
  private static final double ODDS_PER_SQUARE = 0.7;

  private static final double GREATEST_ODDS = 20;

  /** Breathing alone changes the unrest around a beat by up to this factor. */
  static final double UNDISTURBED = 2;

  /**
   * Beyond that, a beat's likeness fades with this power of the unrest. Movement spares some bands
   * and axes; and with more, a path runs on where the sensor has left the chest.
   */
  private static final double FADING = 0.1;

  private static final double DEAREST_INTERVAL = 4;

  /**
   * Under this likeness, noise has peaks as high as beats. The ceiling then rises by up to {@code
   * STIFFENING}, so that the path does not stray to them.
   */
  private static final double DISTINCT = 4.5;

  private static final double STIFFENING = 3;

  /** Starting afresh costs this much more than the dearest interval. */
  private static final double RESTART = 1;

  /** Under 0.6 of the expected interval a heart has hardly filled; this is paid per log unit. */
  private static final double TOO_EARLY = 10;

  private static final double EARLY_LOG = 0.5;

  /** An unknown rate is tried in steps of this ratio, which is also its tolerance. */
  private static final double RATE_STEP = 1.12;

  /** The least tolerance around a known rate, as a share of the interval. */
  private static final double LEAST_SPREAD = 0.04;

  /** The expected interval is the median of so many. */
  private static final int NEIGHBOURS = 11;

  private static final double[] LOG =
      IntStream.rangeClosed(0, LONGEST).mapToDouble(Math::log).toArray();

  /** Beats, in rising ticks, and what they earn after paying for their intervals. */
  record Path(int[] ticks, double score) {}

  private final int[] peaks;
  private final double[] earnings;
  private final int shortest;
  private final int end;
  private final double dearest;

  /** For beats that match about as well as {@code beats}, at least {@code shortest} ticks apart. */
  RhythmSearch(MotionEpoch epoch, double[] likeness, int[] beats, int shortest) {
    this(epoch, likeness, beats, shortest, Double.POSITIVE_INFINITY);
  }

  /** The same, where a peak also earns if it is higher than {@code enough}. */
  RhythmSearch(MotionEpoch epoch, double[] likeness, int[] beats, int shortest, double enough) {
    double typical = BeatPlaces.median(likeness, beats);
    double undisturbed = UNDISTURBED * epoch.unrestAt(beats);
    this.shortest = shortest;
    end = likeness.length;
    dearest = DEAREST_INTERVAL + STIFFENING * Math.max(0, Math.min(1, DISTINCT - typical));
    double odds = Math.min(GREATEST_ODDS, ODDS_PER_SQUARE * typical * typical);
    int[] places = Peaks.above(likeness, LOWEST * typical);
    double[] earned = new double[places.length];
    int count = 0;
    for (int place : places) {
      double unrest = epoch.unrestAt(place);
      double clarity = unrest > undisturbed ? Math.pow(undisturbed / unrest, FADING) : 1;
      double height = Math.min(HIGHEST, likeness[place] / typical);
      earned[count] =
          odds * clarity * clarity * (height - clarity * Math.min(BREAK_EVEN, enough / typical));
      // A peak that loses more than any interval can cost is on no best path.
      if (!(earned[count] < -dearest - RESTART)) places[count++] = place;
    }
    peaks = Arrays.copyOf(places, count);
    earnings = Arrays.copyOf(earned, count);
  }

  /** The best path at any steady rate. */
  Path atAnyRate() {
    Path best = new Path(new int[0], 0);
    double[] expected = new double[peaks.length];
    for (double interval = 1.05 * shortest; interval < LONGEST; interval *= RATE_STEP) {
      Arrays.fill(expected, Math.log(interval));
      Path path = best(expected, 0.1);
      if (path.score() > best.score()) best = path;
    }
    return best;
  }

  /** The best path that expects the local rate, and the irregularity, of two or more beats. */
  Path near(int[] beats) {
    double[] logs = BeatPlaces.logIntervals(beats);
    double[] local = new double[logs.length];
    double[] deviations = new double[logs.length];
    double[] window = new double[Math.min(NEIGHBOURS, logs.length)];
    for (int i = 0; i < logs.length; i++) {
      int first = Math.max(0, Math.min(i - NEIGHBOURS / 2, logs.length - window.length));
      System.arraycopy(logs, first, window, 0, window.length);
      local[i] = Quantiles.inPlace(window, window.length, 0.5);
      deviations[i] = Math.abs(logs[i] - local[i]);
    }
    double[] expected = new double[peaks.length];
    int interval = 0;
    for (int i = 0; i < peaks.length; i++) {
      while (interval < logs.length - 1 && beats[interval + 1] < peaks[i]) interval++;
      expected[i] = local[interval];
    }
    return best(expected, Math.max(LEAST_SPREAD, 1.5 * Quantiles.of(deviations, 0.6)));
  }

  private Path best(double[] expectedLog, double spread) {
    double[] scores = new double[peaks.length];
    int[] previous = new int[peaks.length];
    int oldest = 0;
    int bestOld = -1;
    for (int i = 0; i < peaks.length; i++) {
      for (; peaks[i] - peaks[oldest] > LONGEST; oldest++) {
        if (bestOld < 0 || scores[oldest] > scores[bestOld]) bestOld = oldest;
      }
      scores[i] = -edgeCost(peaks[i], expectedLog[i]);
      previous[i] = -1;
      if (bestOld >= 0 && scores[bestOld] - dearest - RESTART > scores[i]) {
        scores[i] = scores[bestOld] - dearest - RESTART;
        previous[i] = bestOld;
      }
      link(i, oldest, expectedLog[i], spread, scores, previous);
      scores[i] += earnings[i];
    }
    for (int i = 0; i < peaks.length; i++) scores[i] -= edgeCost(end - peaks[i], expectedLog[i]);
    int last = Peaks.highest(scores, 0, scores.length);
    return new Path(Indices.chain(peaks, previous, last), last < 0 ? 0 : scores[last]);
  }

  /** Gives peak {@code i} its best predecessor within reach, if that betters its score. */
  private void link(
      int i, int oldest, double expectedLog, double spread, double[] scores, int[] previous) {
    double knee = 2 * dearest * spread * spread;
    double best = scores[i];
    for (int j = oldest; peaks[i] - peaks[j] >= shortest; j++) {
      if (scores[j] <= best) continue;
      double off = LOG[peaks[i] - peaks[j]] - expectedLog;
      double score = scores[j] - dearest * off * off / (knee + off * off);
      if (off < -EARLY_LOG) score += TOO_EARLY * (off + EARLY_LOG);
      if (score > best) {
        best = score;
        previous[i] = j;
      }
    }
    scores[i] = best;
  }

  /** A path pays for leaving room for another beat at an end of the epoch. */
  private double edgeCost(int ticks, double expectedLog) {
    return ticks <= LONGEST && LOG[ticks] < expectedLog + 0.2 ? 0 : dearest;
  }
}
