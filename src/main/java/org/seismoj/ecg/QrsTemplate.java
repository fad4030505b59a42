package org.seismoj.ecg;

import java.util.Arrays;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.TemplateMatching;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/** The median QRS complex of a stretch, as a template that finds the same wave in every beat. */
final class QrsTemplate {
  /** Odd, like every count here: a mean of two middle values would round otherwise if negated. */
  private static final int MOST_BEATS = 41;

  /** Aligning the beats on their own median again undoes the shifts that noise had caused. */
  private static final int ALIGNMENTS = 2;

  private final double[] wide;
  private final double[] shape;
  private final double shapeNorm;
  private final Trace ecg;
  private final double[] median;
  private final QrsLobes lobes;

  private QrsTemplate(QrsCandidates candidates, EcgBlock smooth, int[] anchors) {
    Trace band = new Trace(candidates.wide(), smooth.trace().rateHz(), 0);
    wide = band.values();
    shape = median(band, anchors, smooth.samples(QrsLobes.REACH_S)).values();
    shapeNorm = Math.sqrt(Correlation.dot(shape, 0, shape, 0, shape.length));
    int half = smooth.samples(2 * QrsLobes.REACH_S);
    ecg = smooth.trace();
    Trace beat = median(ecg, anchors, half);
    median = beat.values();
    lobes = QrsLobes.around(beat, half).movedBy(-half);
  }

  /** From beats all over the stretch, starting with the one that is most like the others. */
  static QrsTemplate of(QrsCandidates candidates, EcgBlock smooth, int[] beats) {
    int[] chosen =
        Indices.thinned(beats, Math.min(beats.length - 1 + beats.length % 2, MOST_BEATS), 1);
    int[] anchors = {candidates.index(mostTypical(candidates, chosen))};
    for (int round = 0; round < ALIGNMENTS; round++) {
      var usual = new QrsTemplate(candidates, smooth, anchors);
      anchors = new int[chosen.length];
      Arrays.setAll(anchors, n -> usual.bestPlace(candidates.index(chosen[n])));
    }
    return new QrsTemplate(candidates, smooth, anchors);
  }

  /** Its waves, in samples from its middle. */
  QrsLobes lobes() {
    return lobes;
  }

  /**
   * The sample near {@code centre} on which its middle fits best; −1 if the correlation is lower.
   */
  int bestFit(int centre, double leastCorrelation) {
    int best = bestPlace(centre);
    int from = best - shape.length / 2;
    double norm = Math.sqrt(Correlation.dot(wide, from, wide, from, shape.length));
    return product(best) > leastCorrelation * norm * shapeNorm ? best : -1;
  }

  /** The time of one of its {@link #lobes}, finer than a sample, when it is laid on a best fit. */
  double apexS(int fit, int lobe) {
    double middle = fit + Peaks.vertex(product(fit - 1), product(fit), product(fit + 1));
    int half = median.length / 2;
    return ecg.timeAt(middle + Peaks.refined(median, half + lobe) - half);
  }

  private int bestPlace(int centre) {
    return TemplateMatching.bestPlace(wide, shape, centre, shape.length / 2);
  }

  private double product(int middle) {
    return TemplateMatching.at(wide, shape, middle);
  }

  private static int mostTypical(QrsCandidates candidates, int[] chosen) {
    double[] total = new double[chosen.length];
    for (int m = 0; m < chosen.length; m++) {
      for (int n = 0; n < m; n++) {
        double likeness = candidates.likeness(chosen[m], chosen[n]);
        total[m] += likeness;
        total[n] += likeness;
      }
    }
    return chosen[Math.max(0, Peaks.highest(total, 0, total.length))];
  }

  /** The median, sample by sample, of the windows around the anchors, each less its baseline. */
  private static Trace median(Trace ecg, int[] anchors, int half) {
    double[] baselines = new double[anchors.length];
    for (int n = 0; n < anchors.length; n++) baselines[n] = QrsLobes.baseline(ecg, anchors[n]);
    double[] median = new double[2 * half + 1];
    double[] column = new double[anchors.length];
    for (int i = -half; i <= half; i++) {
      for (int n = 0; n < anchors.length; n++) {
        column[n] = ecg.values()[anchors[n] + i] - baselines[n];
      }
      median[i + half] = Quantiles.inPlace(column, column.length, 0.5);
    }
    return new Trace(median, ecg.rateHz(), 0);
  }
}
