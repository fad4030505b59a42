package org.seismoj.beat.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Trace;

/**
 * Chooses the wave of the systolic complex that stands for the beat: a tall peak, and the same one
 * from epoch to epoch even where another outgrows it for a while.
 */
final class Anchors {
  /** Peaks this near the middle of the complex are considered. */
  private static final double REACH_S = 0.09;

  /** A peak this far from it needs to be two thirds taller to be chosen. */
  private static final double NEAR_S = 0.06;

  /** Peaks are looked for at this rate. */
  private static final double FINE_HZ = 400;

  /** A peak's worth is its height, at most 1; agreeing with the epoch before is worth this. */
  private static final double AGREEMENT = 10;

  /** The waves around two peaks are compared over so many samples, a third of them before. */
  private static final int COMPARED = 36;

  /** A peak, with the best sequence of earlier ones that leads to it. */
  private record Choice(double offsetS, double[] waves, double worth, @Nullable Choice previous) {}

  private Anchors() {}

  /** For each epoch, how long after its beats' times the anchor lies. */
  static double[] offsetsS(List<EpochBeats> epochs) {
    List<Choice> choices = List.of();
    for (EpochBeats epoch : epochs) {
      List<Choice> earlier = choices;
      choices = peaks(epoch.shape()).stream().map(peak -> linked(peak, earlier)).toList();
    }
    double[] offsetsS = new double[epochs.size()];
    Choice choice = choices.stream().max(Comparator.comparingDouble(Choice::worth)).orElse(null);
    for (int i = offsetsS.length - 1; choice != null; choice = choice.previous()) {
      offsetsS[i--] = choice.offsetS();
    }
    return offsetsS;
  }

  private static List<Choice> peaks(Trace shape) {
    Trace fine = shape.resampled(-REACH_S, FINE_HZ, (int) (2 * REACH_S * FINE_HZ) + 1);
    double[] x = fine.values();
    int[] peaks = Peaks.above(x, 0);
    double tallest = Arrays.stream(Indices.values(x, peaks)).max().orElse(0);
    var choices = new ArrayList<Choice>();
    for (int peak : peaks) {
      double offsetS = fine.timeAt(Peaks.refined(x, peak));
      double nearness = Math.exp(-offsetS * offsetS / (2 * NEAR_S * NEAR_S));
      choices.add(choice(shape, offsetS, nearness * x[peak] / tallest));
    }
    return choices.isEmpty() ? List.of(choice(shape, 0, 0)) : choices;
  }

  private static Choice choice(Trace shape, double offsetS, double worth) {
    double fromS = offsetS - COMPARED / 3.0 / shape.rateHz();
    return new Choice(
        offsetS, shape.resampled(fromS, shape.rateHz(), COMPARED).values(), worth, null);
  }

  private static Choice linked(Choice peak, List<Choice> earlier) {
    Choice best = peak;
    for (Choice before : earlier) {
      double alike = Correlation.pearson(peak.waves(), 0, before.waves(), 0, COMPARED);
      double worth = before.worth() + peak.worth() + (alike > 0 ? AGREEMENT * alike : 0);
      if (best.previous() == null || worth > best.worth()) {
        best = new Choice(peak.offsetS(), peak.waves(), worth, before);
      }
    }
    return best;
  }
}
