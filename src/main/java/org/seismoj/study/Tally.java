package org.seismoj.study;

import java.util.List;
import org.seismoj.report.Summary;
import org.seismoj.tabular.Table;

/**
 * How a run ended.
 *
 * @param reused how many of the {@code analysed} recordings kept an earlier run's result
 * @param summary a row for each recording
 */
public record Tally(int analysed, int reused, int failed, Table summary) {
  static Tally of(List<Outcome> outcomes, List<String> labels) {
    int analysed = (int) outcomes.stream().filter(Outcome::isOk).count();
    return new Tally(
        analysed,
        (int) outcomes.stream().filter(Outcome::reused).count(),
        outcomes.size() - analysed,
        Summary.table(outcomes.stream().map(Tally::row).toList(), labels));
  }

  private static Summary row(Outcome o) {
    return o.summary().with("subject", o.job().subject()).with("condition", o.job().condition());
  }

  /** As in "154 analysed (20 unchanged), 1 failed". */
  public String sentence() {
    String unchanged = reused > 0 ? " (" + reused + " unchanged)" : "";
    return analysed + " analysed" + unchanged + ", " + failed + " failed";
  }
}
