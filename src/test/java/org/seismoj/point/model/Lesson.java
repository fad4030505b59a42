package org.seismoj.point.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seismoj.point.model.Evidence.Term;

/**
 * An averaged beat with its labels, as probabilities. Its loss is their cross-entropy with the
 * model's; a label that is not known is left to the model.
 *
 * @param r of each time of R
 * @param rIsGiven whether the model is told R, as by an ECG, or has to find it
 * @param ao the index of the candidate; -1 if not known
 * @param s2 in proportion to the probability of each time of S2; empty if not known
 */
record Lesson(Evidence evidence, double[] r, boolean rIsGiven, int ao, double[] s2) {
  /** How far the labels are off: R between two leads, S2 between odd and even beats. */
  private static final double R_DEVIATION_MS = 10;

  private static final double S2_DEVIATION_MS = 6;
  private static final double SAME_WAVE_MS = 16;

  /** Times count from the anchor; those of AO and S2 may be NaN. */
  static Lesson of(Evidence evidence, double rMs, boolean rIsGiven, double aoMs, double s2Ms) {
    int ao = -1;
    double least = SAME_WAVE_MS;
    for (int a = 0; a < evidence.candidates.size(); a++) {
      double off = Math.abs(evidence.candidates.get(a).aoMs() - aoMs);
      if (off < least) {
        least = off;
        ao = a;
      }
    }
    double[] r =
        bell(
            Evidence.R,
            rIsGiven ? Evidence.R.at(Evidence.R.nearest(rMs)) : rMs,
            rIsGiven ? 1 : R_DEVIATION_MS);
    return new Lesson(
        evidence,
        r,
        rIsGiven,
        ao,
        Double.isNaN(s2Ms) ? new double[0] : bell(Evidence.S2, s2Ms, S2_DEVIATION_MS));
  }

  private static double[] bell(Evidence.Grid grid, double middleMs, double deviationMs) {
    double[] shares =
        IntStream.range(0, grid.count())
            .mapToDouble(i -> -Math.pow((grid.at(i) - middleMs) / deviationMs, 2) / 2)
            .toArray();
    Odds.toShares(shares);
    return shares;
  }

  /** Adds {@code share} times the gradient of the loss, and returns the loss. */
  double addGradient(Weights weights, double share, double[][] gradient) {
    Odds odds = Odds.of(evidence, weights);
    double[][] excess =
        Arrays.stream(Term.values())
            .map(term -> new double[evidence.rows(term).length])
            .toArray(double[][]::new);
    double[] wanted = r.clone();
    Arrays.setAll(wanted, i -> odds.logR()[i] > -1e9 ? wanted[i] : 0);
    double[] found = rIsGiven ? wanted : odds.logR().clone();
    if (!rIsGiven) Odds.toShares(found);
    Odds.normalise(wanted);
    double loss = 0;
    for (int i = 0; i < wanted.length; i++) {
      if (found[i] + wanted[i] < 1e-6) continue;
      double[] aos = odds.aoByR()[i];
      double[] s2s = odds.s2ByR()[i];
      double[] trueAos =
          ao >= 0 && aos[ao] > 0
              ? IntStream.range(0, aos.length).mapToDouble(a -> a == ao ? 1 : 0).toArray()
              : aos;
      double[] trueS2s = trueS2s(i, s2s);
      if (wanted[i] > 0) {
        loss +=
            wanted[i]
                * (crossEntropy(trueAos, aos) + crossEntropy(trueS2s, s2s) - Math.log(found[i]));
      }
      excess[Term.R.ordinal()][i] = found[i] - wanted[i];
      for (int a = 0; a < aos.length; a++) {
        double more = found[i] * aos[a] - wanted[i] * trueAos[a];
        excess[Term.AO.ordinal()][a] += more;
        excess[Term.AO_AFTER_R.ordinal()][i * aos.length + a] += more;
      }
      for (int d = 0; d < s2s.length; d++) {
        double more = found[i] * s2s[d] - wanted[i] * trueS2s[d];
        excess[Term.S2.ordinal()][Evidence.s2Index(i, d)] += more;
        excess[Term.S2_AFTER_R.ordinal()][d] += more;
      }
    }
    for (Term term : Term.values()) {
      add(evidence.rows(term), excess[term.ordinal()], share, gradient[term.ordinal()]);
    }
    return loss;
  }

  /** The model's own array where there is no label, or none that is possible after this R. */
  private double[] trueS2s(int i, double[] found) {
    double[] labelled = new double[found.length];
    for (int d = 0; s2.length > 0 && d < found.length; d++) {
      if (found[d] > 0) labelled[d] = s2[Evidence.s2Index(i, d)];
    }
    return Odds.normalise(labelled) > 0.01 ? labelled : found;
  }

  private static double crossEntropy(double[] wanted, double[] found) {
    double sum = 0;
    for (int i = 0; wanted != found && i < wanted.length; i++) {
      if (wanted[i] > 0) sum -= wanted[i] * Math.log(found[i]);
    }
    return sum;
  }

  private static void add(double[][] rows, double[] factors, double share, double[] into) {
    for (int i = 0; i < rows.length; i++) {
      double factor = share * factors[i];
      double[] row = rows[i];
      for (int k = 0; Math.abs(factors[i]) > 1e-7 && k < row.length; k++) {
        into[k] += factor * row[k];
      }
    }
  }
}
