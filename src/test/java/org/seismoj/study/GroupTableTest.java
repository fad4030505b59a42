package org.seismoj.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.study.Studies.row;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.report.Summary;
import org.seismoj.tabular.Csv;

/** Group statistics of day-long recordings, from made-up results. */
class GroupTableTest {
  @TempDir Path out;
  private final List<Outcome> outcomes = new ArrayList<>();

  @Test
  void dayAndNightRhythmsHoursAndClassesCountPeople() {
    add("a", "readable", 250, 280, 23.5, 0.001, 100);
    add("a", "readable", 254, 284, 0.5, 0.001, 300);
    add("b", "readable", 240, 275, 1, 0.01, 400);
    add("c", "too flat", 260, 270, 23, 0.2, 600);
    Group group = Group.of(outcomes, Set.of());
    for (GroupTable kind : GroupTable.values()) {
      Csv.write(out.resolve(kind.fileName()), kind.of(group));
    }

    assertThat(row(out.resolve("day-night.csv"), "lvet_ms"))
        .containsEntry("pairs", "3")
        .containsEntry("day_median", "252")
        .containsEntry("night_median", "275")
        .containsEntry("p", "0.25");
    Map<String, String> rhythm = row(out.resolve("rhythms.csv"), "lvet_ms");
    assertThat(rhythm)
        .containsEntry("people", "3")
        .containsEntry("rhythmic_pct", "66.7")
        .containsEntry("acrophase_h_q1", "23.5")
        .containsEntry("acrophase_h_q3", "0.5")
        .containsEntry("population_mesor", "260");
    assertThat(Math.IEEEremainder(Double.parseDouble(rhythm.get("population_acrophase_h")), 24))
        .isCloseTo(0, within(1e-4));
    assertThat(row(out.resolve("still-hours.csv"), "x", "3"))
        .containsEntry("people", "3")
        .containsEntry("mean", "400.0");
    assertThat(row(out.resolve("classes.csv"), "x", "readable", "night"))
        .containsEntry("people", "2")
        .containsEntry("analysed_pct_median", "90");
    assertThat(row(out.resolve("classes.csv"), "x", "unreadable", "night"))
        .containsEntry("people", "1");
  }

  private void add(
      String subject,
      String tWave,
      double day,
      double night,
      double peakH,
      double p,
      double stillPerHour) {
    var job = new Job("r" + outcomes.size(), Path.of(""), subject, "x", Map.of());
    var daily =
        new HashMap<>(
            Map.of(
                "lvet_ms day_median",
                day,
                "lvet_ms night_median",
                night,
                "lvet_ms mesor",
                260.0,
                "lvet_ms amplitude",
                20.0,
                "lvet_ms acrophase_h",
                peakH,
                "lvet_ms p",
                p));
    daily.putAll(
        Map.of("night class_1_pct", 60.0, "night analysed_pct", 90.0, "3 per_hour", stillPerHour));
    var summary = new Summary(Map.of(), Map.of("status", "ok", "t_wave", tWave, "start", "08:00"));
    outcomes.add(new Outcome(job, summary, daily, List.of(), Map.of(), false));
  }
}
