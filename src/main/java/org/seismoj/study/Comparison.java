package org.seismoj.study;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seismoj.stats.Holm;
import org.seismoj.stats.Quartiles;
import org.seismoj.stats.Wilcoxon;

/**
 * A measure in two conditions, over the people who have it in both.
 *
 * @param changePct of people's changes from a to b, as shares of the size of a
 * @param holmP the test's p, adjusted among the outcomes of this pair of conditions; else NaN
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
  /** Fixed, so that a new measure changes nobody's adjusted p. */
  private static final Set<String> OUTCOMES =
      Set.of(
          """
      hr_bpm sdnn_ms rmssd_ms sd_rmssd rr_ms ao_ao_ms pep_ms ict_ms lvet_ms irt_ms qs2_ms pep_lvet
      tei ivc_ao_ms ivc_ac_ms ao_ivc_mg ao_ac_ratio slope_mg_per_ms q_onset_ms mc_ms ivc_ms ao_ms
      ac_ms mo_ms ik_lin_ujs ik_rot_ujs ik_sum_ujs ik_ratio"""
              .split("\\s+"));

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
    double[] family = new double[p.length];
    Arrays.setAll(family, i -> OUTCOMES.contains(indices.get(i)) ? p[i] : Double.NaN);
    double[] holm = Holm.adjust(family);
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
