package org.seismoj.point.model;

import java.util.Arrays;
import org.seismoj.point.model.Evidence.Term;

/**
 * The odds of all hypotheses about a beat. Once R is given, AO and S2 are independent.
 *
 * @param logR for each time of R, the log odds of all hypotheses with it
 * @param aoByR for each time of R, the probability of each candidate for AO
 * @param s2ByR for each time of R, the probability of each time from it to S2
 */
record Odds(double[] logR, double[][] aoByR, double[][] s2ByR) {
  static Odds of(Evidence evidence, Weights weights) {
    double[] logR = weights.scores(evidence, Term.R);
    double[] ao = weights.scores(evidence, Term.AO);
    double[] aoTiming = weights.scores(evidence, Term.AO_AFTER_R);
    double[] s2 = weights.scores(evidence, Term.S2);
    double[] s2Timing = weights.scores(evidence, Term.S2_AFTER_R);
    double common = toShares(s2) + toShares(s2Timing);
    double[][] aoByR = new double[logR.length][ao.length];
    double[][] s2ByR = new double[logR.length][s2Timing.length];
    for (int r = 0; r < logR.length; r++) {
      for (int a = 0; a < ao.length; a++) aoByR[r][a] = ao[a] + aoTiming[r * ao.length + a];
      for (int d = 0; d < s2Timing.length; d++) {
        s2ByR[r][d] = s2[Evidence.s2Index(r, d)] * s2Timing[d];
      }
      logR[r] += common + toShares(aoByR[r]) + Math.log(normalise(s2ByR[r]));
    }
    return new Odds(logR, aoByR, s2ByR);
  }

  /** Turns log odds into probabilities, and returns the logarithm of the odds' sum. */
  static double toShares(double[] logOdds) {
    double most = -Double.MAX_VALUE;
    for (double value : logOdds) most = Math.max(most, value);
    for (int i = 0; i < logOdds.length; i++) logOdds[i] = Math.exp(logOdds[i] - most);
    return most + Math.log(normalise(logOdds));
  }

  /** Makes odds sum to 1, unless all are 0, and returns the sum that they had. */
  static double normalise(double[] odds) {
    double sum = 0;
    for (double value : odds) sum += value;
    for (int i = 0; sum > 0 && i < odds.length; i++) odds[i] /= sum;
    return sum;
  }

  /** The log odds that R lies in a stretch. */
  double logRWithin(double fromMs, double toMs) {
    return toShares(
        Arrays.copyOfRange(logR, Evidence.R.nearest(fromMs), Evidence.R.nearest(toMs) + 1));
  }
}
