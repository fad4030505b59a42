package org.seismoj.beat.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.Trace;

/**
 * Chooses the wave that stands for the beat: a tall peak in the {@link FirstSound}, by the evidence
 * of the whole recording. Each wave is followed from epoch to epoch through the beats that they
 * share, so the anchor keeps to its wave even where another outgrows it.
 */
final class Anchors {
  /** A peak belongs to the complex within this time of it, and is measured against its tallest. */
  private static final double NEAR_S = 0.07;

  /** The evidence for that complex counts this many times, so that no height outweighs it. */
  private static final double COMPLEX = 5;

  /** What being that tallest counts, beside the evidence for the first sound. */
  private static final double HEIGHT = 0.7;

  /** The tall peak tends to follow the sound's middle by this much. */
  private static final double LATER_S = 0.015;

  /** A wave is only taken up where the evidence has this share of its best. */
  private static final double LIKELY = 0.6;

  /** A wave that is followed finds its peak again within this time. */
  private static final double SAME_WAVE_S = 0.012;

  /** The cost of going on with a wave that is not at all like the last. */
  private static final double CHANGE = 40;

  /** The waves around two peaks are compared over so many samples, a third of them before. */
  private static final int COMPARED = 36;

  /** A place in an epoch's mean beat, with the best sequence of earlier ones that leads to it. */
  private record Wave(double offsetS, boolean isPeak, double worth, @Nullable Wave previous) {}

  private Anchors() {}

  /** For each epoch, how long after its beats' times the anchor lies. */
  static double[] offsetsS(List<EpochBeats> epochs) {
    List<Wave> waves = List.of();
    for (int e = 0; e < epochs.size(); e++) {
      waves = next(waves, epochs.get(Math.max(0, e - 1)), epochs.get(e));
    }
    double[] offsetsS = new double[epochs.size()];
    Wave wave = waves.stream().max(Comparator.comparingDouble(Wave::worth)).orElse(null);
    for (int e = offsetsS.length - 1; wave != null; wave = wave.previous()) {
      offsetsS[e--] = wave.offsetS();
    }
    return offsetsS;
  }

  /** A wave may give way to another only where no beats are shared, or its peak has gone. */
  private static List<Wave> next(List<Wave> earlier, EpochBeats before, EpochBeats epoch) {
    double[] peaksS = peaksS(epoch);
    double[] evidence = epoch.firstSound().values();
    double least = LIKELY * Arrays.stream(evidence).max().orElse(0);
    double[] likelyS = Arrays.stream(peaksS).filter(t -> evidenceAt(epoch, t) >= least).toArray();
    double[] freshS = likelyS.length > 0 ? likelyS : new double[] {0};
    var waves = new ArrayList<Wave>();
    if (earlier.isEmpty()) {
      Arrays.stream(freshS).forEach(t -> waves.add(wave(epoch, t, true, null, 0)));
    }
    for (Wave last : earlier) {
      double offsetS = epoch.offsetOf(before.timesS(), last.offsetS());
      if (!Double.isNaN(offsetS)) {
        int peak = Sorted.nearest(peaksS, offsetS);
        boolean isPeak = peak >= 0 && Math.abs(peaksS[peak] - offsetS) < SAME_WAVE_S;
        waves.add(wave(epoch, isPeak ? peaksS[peak] : offsetS, isPeak, last, 0));
        if (isPeak || last.isPeak()) continue;
      }
      double[] wanted = around(before, last.offsetS());
      for (double t : freshS) {
        double alike = Correlation.pearson(wanted, 0, around(epoch, t), 0, COMPARED);
        waves.add(wave(epoch, t, true, last, CHANGE * (alike > 0 ? 1 - alike : 1)));
      }
    }
    var best = new TreeMap<Long, Wave>();
    for (Wave wave : waves) {
      best.merge(
          Math.round(wave.offsetS() / SAME_WAVE_S), wave, (a, b) -> a.worth() >= b.worth() ? a : b);
    }
    return List.copyOf(best.values());
  }

  private static Wave wave(
      EpochBeats epoch, double offsetS, boolean isPeak, @Nullable Wave last, double cost) {
    double height = epoch.shape().at(offsetS);
    double worth = COMPLEX * highestNear(epoch.firstSound(), offsetS) + evidenceAt(epoch, offsetS);
    if (isPeak && height > 0) {
      worth += HEIGHT * height / Math.max(height, highestNear(epoch.shape(), offsetS));
    }
    return new Wave(offsetS, isPeak, (last == null ? 0 : last.worth()) + worth - cost, last);
  }

  private static double highestNear(Trace trace, double timeS) {
    double[] near = trace.window(timeS - NEAR_S, timeS + NEAR_S).values();
    int top = Peaks.highest(near, 0, near.length);
    return top < 0 ? 0 : near[top];
  }

  private static double evidenceAt(EpochBeats epoch, double offsetS) {
    double evidence = epoch.firstSound().at(offsetS - LATER_S);
    return Double.isNaN(evidence) ? 0 : evidence;
  }

  private static double[] peaksS(EpochBeats epoch) {
    Trace shape = epoch.shape();
    Trace fine = shape.resampled(shape.startS(), 4 * shape.rateHz(), 4 * shape.values().length);
    return Arrays.stream(Peaks.above(fine.values(), 0))
        .mapToDouble(peak -> fine.timeAt(Peaks.refined(fine.values(), peak)))
        .toArray();
  }

  private static double[] around(EpochBeats epoch, double offsetS) {
    Trace shape = epoch.shape();
    return shape
        .resampled(offsetS - COMPARED / 3.0 / shape.rateHz(), shape.rateHz(), COMPARED)
        .values();
  }
}
