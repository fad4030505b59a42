package org.seismoj.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seismoj.stats.Holm;
import org.seismoj.stats.Quartiles;
import org.seismoj.stats.Wilcoxon;

/**
 * A measure in two conditions, over the people who have it in both.
 *
 * @param changePct of people's changes from a to b, as shares of the size of a
 * @param holmP the test's p, adjusted among all measures of this pair of conditions
 */
record Comparison(
    String index,
    String nameA,
    String nameB,
    Quartiles a,
    Quartiles b,
    Quartiles changePct,
    double p,
    double holmP) {
  /** Compares each measure's paired values, as one family of tests. */
  static List<Comparison> family(
      List<String> indices,
      String nameA,
      Function<String, double[]> a,
      String nameB,
      Function<String, double[]> b) {
    List<double[][]> pairs =
        indices.stream().map(index -> complete(a.apply(index), b.apply(index))).toList();
    double[] p = pairs.stream().mapToDouble(pair -> Wilcoxon.of(pair[0], pair[1]).p()).toArray();
    double[] holm = Holm.adjust(p);
    return IntStream.range(0, p.length)
        .mapToObj(
            i -> {
              double[] before = pairs.get(i)[0];
              double[] after = pairs.get(i)[1];
              double[] change =
                  IntStream.range(0, before.length)
                      .mapToDouble(k -> 100 * (after[k] - before[k]) / Math.abs(before[k]))
                      .filter(Double::isFinite)
                      .toArray();
              return new Comparison(
                  indices.get(i),
                  nameA,
                  nameB,
                  Quartiles.of(before),
                  Quartiles.of(after),
                  Quartiles.of(change),
                  p[i],
                  holm[i]);
            })
        .toList();
  }

  private static double[][] complete(double[] a, double[] b) {
    int[] both = IntStream.range(0, a.length).filter(i -> !Double.isNaN(a[i] + b[i])).toArray();
    return new double[][] {
      Arrays.stream(both).mapToDouble(i -> a[i]).toArray(),
      Arrays.stream(both).mapToDouble(i -> b[i]).toArray()
    };
  }
}
