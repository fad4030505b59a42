package org.seismoj.point.tracked;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.seismoj.SharedData;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.model.Labelled;
import org.seismoj.point.model.Labelled.Source;
import org.seismoj.report.Summary;

/**
 * Floors for the numbers that users get from real recordings. The model has seen these people, so
 * this guards against faults; {@code ModelJudge} measures accuracy.
 */
class TrackedAccuracyTest {
  /** A recording's summary, and its labelled sound after the same anchor. */
  private record Row(Labelled recording, Summary summary, double soundMs) {
    static Row of(Labelled recording) {
      var analysis = recording.open(Map.of());
      double anchorMs = Labelled.afterMs(analysis.beats().timesS(), recording.rS());
      return new Row(recording, Summary.of(analysis), recording.s2Ms() - anchorMs);
    }

    double afterSoundMs(Point point) {
      return summary.number(point.key() + "_ms") - soundMs;
    }

    boolean isAcRight() {
      return Math.abs(afterSoundMs(Point.AC) - 15) <= 25;
    }
  }

  private static List<Row> rows(Source source, Predicate<Labelled> chosen) {
    return source.read(SharedData.path("")).stream().filter(chosen).map(Row::of).toList();
  }

  private static double pct(List<Row> rows, Predicate<Row> holds) {
    return 100.0 * rows.stream().filter(holds).count() / rows.size();
  }

  @Test
  void closureAgreesWithTheMicrophoneAndKnowsWhenItIsSure() {
    List<Row> rows = rows(Source.APEX, recording -> recording.s2Ms() > 0);
    assertThat(pct(rows, row -> Math.abs(row.afterSoundMs(Point.S2)) <= 20)).isGreaterThan(92);
    assertThat(pct(rows, Row::isAcRight)).isGreaterThan(93);
    List<Row> sure =
        rows.stream()
            .filter(row -> row.summary.number("ac_confidence") >= Fiducial.DOUBTFUL)
            .toList();
    assertThat(sure).hasSizeGreaterThan(rows.size() * 7 / 10);
    assertThat(pct(sure, Row::isAcRight)).isGreaterThan(96);
  }

  @Test
  void patientsGetAPossiblePepDespiteALoudAtriumAndTheRightAcDespiteAMurmur() {
    List<Row> rows = rows(Source.PATIENTS, recording -> true);
    assertThat(pct(rows, row -> Math.abs(row.summary.number("pep_ms") - 127.5) <= 72.5))
        .isGreaterThan(90);
    assertThat(pct(rows.stream().filter(row -> row.soundMs > 0).toList(), Row::isAcRight))
        .isGreaterThan(88);
  }

  @Test
  void visitsThatLookAlikeGetTheSameEjectionTime() {
    double[] forRateMs =
        rows(Source.PHONES, recording -> recording.name().startsWith("066")).stream()
            .mapToDouble(row -> row.summary.number("lvet_ms") + 1.65 * row.summary.number("hr_bpm"))
            .sorted()
            .toArray();
    assertThat(forRateMs).hasSize(5);
    assertThat(forRateMs[4] - forRateMs[0]).isLessThan(30);
  }
}
