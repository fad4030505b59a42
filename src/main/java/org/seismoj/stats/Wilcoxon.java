package org.seismoj.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Wilcoxon's signed-rank test, with the exact distribution for any number of pairs. Zero
 * differences are dropped, and tied ones share their mean rank.
 *
 * @param pairs how many pairs have both values
 * @param nonZero how many of them differ
 * @param positiveRanks the rank sum of the pairs whose second value is the larger
 * @param p two-sided; 1 if no pair differs, NaN if there is no pair
 */
public record Wilcoxon(int pairs, int nonZero, double positiveRanks, double p) {
  /** Differences closer than this share of the largest value are equal: 0.3 − 0.1 ties with 0.2. */
  private static final double ROUNDING = 1e-12;

  /**
   * Tests {@code b - a}, over the pairs with both values. The work grows as the cube of their
   * number.
   */
  public static Wilcoxon of(double[] a, double[] b) {
    if (a.length != b.length) throw new IllegalArgumentException("the values are not in pairs");
    int[] whole = IntStream.range(0, a.length).filter(i -> Double.isFinite(b[i] - a[i])).toArray();
    if (whole.length == 0) return new Wilcoxon(0, 0, 0, Double.NaN);
    double tolerance =
        ROUNDING
            * Arrays.stream(whole)
                .mapToDouble(i -> Math.max(Math.abs(a[i]), Math.abs(b[i])))
                .max()
                .orElse(0);
    double[] differences =
        Arrays.stream(whole)
            .mapToObj(i -> b[i] - a[i])
            .filter(d -> Math.abs(d) > tolerance)
            .sorted(Comparator.comparingDouble(Math::abs))
            .mapToDouble(d -> d)
            .toArray();
    int[] ranks = doubledRanks(differences, tolerance);
    long positive =
        IntStream.range(0, ranks.length)
            .filter(i -> differences[i] > 0)
            .mapToLong(i -> ranks[i])
            .sum();
    long negative = ranks.length * (ranks.length + 1L) - positive;
    double p =
        Math.min(1, 2 * chanceOfAtMost(Math.toIntExact(Math.min(positive, negative)), ranks));
    return new Wilcoxon(whole.length, ranks.length, positive / 2.0, p);
  }

  /** Twice the mean ranks, which makes them whole numbers. */
  private static int[] doubledRanks(double[] bySize, double tolerance) {
    int[] ranks = new int[bySize.length];
    int from = 0;
    while (from < ranks.length) {
      int to = from + 1;
      while (to < ranks.length && Math.abs(bySize[to]) - Math.abs(bySize[from]) <= tolerance) to++;
      Arrays.fill(ranks, from, to, from + 1 + to);
      from = to;
    }
    return ranks;
  }

  /**
   * The chance that ranks, each taken on the toss of a coin, add up to no more than {@code sum}.
   */
  private static double chanceOfAtMost(int sum, int[] ranks) {
    double[] chances = new double[sum + 1];
    chances[0] = 1;
    int reached = 0;
    for (int rank : ranks) {
      reached = Math.min(sum, reached + rank);
      for (int s = reached; s >= rank; s--) chances[s] = (chances[s] + chances[s - rank]) / 2;
      for (int s = Math.min(reached, rank - 1); s >= 0; s--) chances[s] /= 2;
    }
    return Arrays.stream(chances).sum();
  }
}
