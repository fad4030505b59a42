package org.seismoj.study;

import java.util.ArrayList;
import java.util.List;
import org.seismoj.report.Measure;
import org.seismoj.report.SummaryColumns;
import org.seismoj.stats.BlandAltman;
import org.seismoj.stats.Quantiles;
import org.seismoj.stats.Repeatability;

/**
 * A measure in the people who were recorded more than once in a condition.
 *
 * @param firstTwo of each person's first two values, in the manifest's order
 */
record Repeats(Measure measure, String condition, Repeatability all, BlandAltman firstTwo) {
  /** One for each measure and condition that has such people. */
  static List<Repeats> in(Group group) {
    var found = new ArrayList<Repeats>();
    for (Measure measure : SummaryColumns.measures()) {
      for (String condition : group.conditions()) {
        List<double[]> people =
            group.in(condition).stream()
                .map(person -> Quantiles.present(person.values(o -> o.number(measure.key()))))
                .filter(own -> own.length > 1)
                .toList();
        if (people.isEmpty()) continue;
        double[] first = people.stream().mapToDouble(own -> own[0]).toArray();
        double[] second = people.stream().mapToDouble(own -> own[1]).toArray();
        found.add(
            new Repeats(
                measure, condition, Repeatability.of(people), BlandAltman.of(first, second)));
      }
    }
    return found;
  }
}
