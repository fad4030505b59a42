package org.seismoj.ecg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * Neighbouring beats with the same QRS shape, and their average, in which waves show that noise
 * hides in a single beat.
 *
 * @param beats their numbers in the recording
 * @param template their weighted mean, whose time 0 is R
 */
record BeatFamily(int[] beats, Trace template) {
  static final double BEFORE_S = 0.25;
  static final double AFTER_S = 0.8;

  private static final double QRS_REACH_S = 0.08;

  /** Beats are of one shape if they correlate no worse than neighbours usually do, less this. */
  private static final double TOLERANCE = 0.15;

  /** Sorts the beats from {@code from} up to {@code to} into families. */
  static List<BeatFamily> among(Trace ecg, double[] rS, int from, int to) {
    int before = (int) Math.round(BEFORE_S * ecg.rateHz());
    int length = before + (int) Math.round(AFTER_S * ecg.rateHz());
    double[][] rows = new double[to - from][];
    Arrays.setAll(rows, n -> row(ecg, ecg.indexAt(rS[from + n]) - before, length));
    int reach = (int) Math.round(QRS_REACH_S * ecg.rateHz());
    var families = new ArrayList<BeatFamily>();
    for (int[] members : sorted(rows, before - reach, 2 * reach + 1)) {
      double[][] theirs = new double[members.length][];
      int[] beats = new int[members.length];
      Arrays.setAll(theirs, m -> rows[members[m]]);
      Arrays.setAll(beats, m -> from + members[m]);
      families.add(averaged(beats, theirs, ecg.rateHz(), -before / ecg.rateHz()));
    }
    return families;
  }

  /** Cubic interpolation, which is enough for a signal sampled at three times its highest edge. */
  private static double[] row(Trace ecg, double first, int length) {
    double[] x = ecg.values();
    int whole = (int) Math.floor(first);
    double f = first - whole;
    double a = -f * (f - 1) * (f - 2) / 6;
    double b = (f + 1) * (f - 1) * (f - 2) / 2;
    double c = -(f + 1) * f * (f - 2) / 2;
    double d = (f + 1) * f * (f - 1) / 6;
    double[] row = new double[length];
    for (int i = 0; i < length; i++) {
      int j = whole + i;
      row[i] = a * x[j - 1] + b * x[j] + c * x[j + 1] + d * x[j + 2];
    }
    return row;
  }

  /** Each row that is still free gathers the free rows that are like it. */
  private static List<int[]> sorted(double[][] rows, int qrsFrom, int qrsLength) {
    double[] usual = new double[Math.max(0, rows.length - 2)];
    for (int n = 0; n < usual.length; n++) {
      // The next but one, since in bigeminy the next is of the other kind.
      usual[n] = Correlation.pearson(rows[n], qrsFrom, rows[n + 2], qrsFrom, qrsLength);
    }
    double least = Quantiles.median(usual) - TOLERANCE;
    var groups = new ArrayList<int[]>();
    boolean[] taken = new boolean[rows.length];
    for (int first = 0; first < rows.length; first++) {
      if (taken[first]) continue;
      int[] members = new int[rows.length];
      int count = 0;
      for (int n = first; n < rows.length; n++) {
        if (taken[n]) continue;
        taken[n] =
            n == first
                || Correlation.pearson(rows[first], qrsFrom, rows[n], qrsFrom, qrsLength) > least;
        if (taken[n]) members[count++] = n;
      }
      groups.add(Arrays.copyOf(members, count));
    }
    return groups;
  }

  /** A row far from the plain mean, through movement or an early next beat, gets little weight. */
  private static BeatFamily averaged(int[] beats, double[][] rows, double rateHz, double startS) {
    double[] weights = new double[rows.length];
    Arrays.fill(weights, 1);
    double[] plain = mean(rows, weights);
    double[] distances = new double[rows.length];
    for (int n = 0; n < rows.length; n++) distances[n] = meanSquareBetween(rows[n], plain);
    double usual = Quantiles.median(distances);
    if (usual > 0) {
      for (int n = 0; n < rows.length; n++) weights[n] = usual / Math.max(usual, distances[n]);
    }
    return new BeatFamily(beats, new Trace(mean(rows, weights), rateHz, startS));
  }

  private static double[] mean(double[][] rows, double[] weights) {
    double total = 0;
    for (double weight : weights) total += weight;
    double[] mean = new double[rows[0].length];
    for (int n = 0; n < rows.length; n++) {
      add(mean, rows[n], weights[n] / total);
    }
    return mean;
  }

  private static void add(double[] sum, double[] row, double weight) {
    for (int i = 0; i < sum.length; i++) sum[i] += weight * row[i];
  }

  private static double meanSquareBetween(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) sum += (a[i] - b[i]) * (a[i] - b[i]);
    return sum / a.length;
  }
}
