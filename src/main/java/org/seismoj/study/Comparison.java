package org.seismoj.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.base.Spelling;
import org.seismoj.base.Words;
import org.seismoj.report.Measure;
import org.seismoj.report.SummaryColumns;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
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
  /** The default: fixed, so that a new measure changes nobody's adjusted p. */
  private static final Set<String> OUTCOMES =
      Set.of(
          """
      hr_bpm sdnn_ms rmssd_ms sd_rmssd rr_ms ao_ao_ms pep_ms ict_ms lvet_ms irt_ms qs2_ms pep_lvet
      tei ivc_ao_ms ivc_ac_ms ao_ivc_mg ao_ac_ratio slope_mg_per_ms q_onset_ms mc_ms ivc_ms ao_ms
      ac_ms mo_ms ik_lin_ujs ik_rot_ujs ik_sum_ujs ik_ratio"""
              .split("\\s+"));

  /**
   * The measures over which Holm's adjustment runs.
   *
   * @throws InputException if {@code outcomes} names something else
   */
  static Set<String> outcomes(Settings settings) {
    String text = settings.text(Options.OUTCOMES);
    if (text.isEmpty()) return OUTCOMES;
    List<String> known = SummaryColumns.measures().stream().map(Measure::key).toList();
    List<String> named = List.of(text.toLowerCase(Locale.ROOT).split("[,;+\\s]+", -1));
    for (String key : named) {
      if (!known.contains(key)) {
        String cause = "outcomes={}: \"{}\" is no measure that a study compares. {}";
        throw new InputException(Words.fill(cause, text, key, Spelling.suggestion(key, known)));
      }
    }
    return Set.copyOf(named);
  }

  /** Compares each measure's paired values, as one family of tests. */
  static List<Comparison> family(
      Group group,
      List<String> keys,
      String nameA,
      ToDoubleBiFunction<Person, String> a,
      String nameB,
      ToDoubleBiFunction<Person, String> b) {
    var tests = new ArrayList<Comparison>();
    for (String key : keys) {
      double[] before = group.values(nameA, person -> a.applyAsDouble(person, key));
      tests.add(of(key, nameA, before, nameB, group.values(nameB, p -> b.applyAsDouble(p, key))));
    }
    double[] holm =
        Holm.adjust(
            tests.stream()
                .mapToDouble(t -> group.outcomeKeys().contains(t.index) ? t.p : Double.NaN)
                .toArray());
    return IntStream.range(0, holm.length).mapToObj(i -> tests.get(i).with(holm[i])).toList();
  }

  private static Comparison of(String key, String nameA, double[] a, String nameB, double[] b) {
    int[] both = IntStream.range(0, a.length).filter(i -> !Double.isNaN(a[i] + b[i])).toArray();
    double[] before = Arrays.stream(both).mapToDouble(i -> a[i]).toArray();
    double[] after = Arrays.stream(both).mapToDouble(i -> b[i]).toArray();
    DoubleStream pct = Arrays.stream(both).mapToDouble(i -> 100 * (b[i] - a[i]) / Math.abs(a[i]));
    Quartiles change = Quartiles.of(pct.filter(Double::isFinite).toArray());
    double p = Wilcoxon.of(before, after).p();
    return new Comparison(
        key, nameA, nameB, Quartiles.of(before), Quartiles.of(after), change, p, Double.NaN);
  }

  private Comparison with(double adjusted) {
    return new Comparison(index, nameA, nameB, a, b, changePct, p, adjusted);
  }
}
