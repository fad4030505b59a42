package org.seismoj.point.tracked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.seismoj.SharedData;
import org.seismoj.base.Progress;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.SensSmartTech;
import org.seismoj.point.ValvePoints;

/** Floors just under what is reached on SensSmartTech, with its reference R times. */
class TrackedAccuracyTest {
  private static final Map<SensSmartTech, ValvePoints> FOUND = new LinkedHashMap<>();

  @BeforeAll
  static void analyse() throws IOException {
    for (SensSmartTech real : SensSmartTech.readAll(SharedData.path("senssmarttech"))) {
      FOUND.put(real, locate(real));
    }
  }

  private static ValvePoints locate(SensSmartTech real) {
    return new TrackedRule(false).locate(real.input(), Progress.NONE);
  }

  private static List<SensSmartTech> resting() {
    return FOUND.keySet().stream().filter(SensSmartTech::atRest).toList();
  }

  private static double timeMs(SensSmartTech real, Point point) {
    return FOUND.get(real).fiducial(point).timeMs();
  }

  private static double rightPct(Predicate<Fiducial> which) {
    return FOUND.keySet().stream()
        .filter(real -> !Double.isNaN(real.s2OnsetMs()))
        .filter(real -> which.test(FOUND.get(real).fiducial(Point.AC)))
        .collect(
            Collectors.averagingDouble(real -> real.isClosure(timeMs(real, Point.AC)) ? 100 : 0));
  }

  @Test
  void acAgreesWithTheHeartSoundAndKnowsWhenItIsSure() {
    assertThat(rightPct(ac -> true)).isGreaterThan(92);
    assertThat(rightPct(Fiducial::isFound)).isGreaterThan(93);
    assertThat(rightPct(ac -> ac.isFound() && !ac.isDoubtful())).isGreaterThan(98);
  }

  @Test
  void restingBeatsGetAllPointsAndTheRightAc() {
    int beats = 0;
    int complete = 0;
    var errorsMs = new ArrayList<Double>();
    for (SensSmartTech real : resting()) {
      BeatPoints points = FOUND.get(real).beats();
      for (int b = 0; b < points.count(); b++, beats++) {
        int beat = b;
        if (Stream.of(Point.values()).allMatch(p -> points.reason(p, beat).isEmpty())) complete++;
        double errorMs = 1000 * (points.timesS(Point.AC)[b] - real.rS()[b]) - real.s2OnsetMs();
        if (!Double.isNaN(errorMs)) errorsMs.add(errorMs);
      }
    }
    long right = errorsMs.stream().filter(error -> -15 <= error && error <= 35).count();
    assertThat(100.0 * complete / beats).isGreaterThan(87);
    assertThat(100.0 * right / errorsMs.size()).isGreaterThan(94);
  }

  @Test
  void restingAoRepeatsInEveryPerson() {
    var byPerson =
        resting().stream()
            .collect(
                Collectors.groupingBy(
                    SensSmartTech::person,
                    Collectors.summarizingDouble(real -> timeMs(real, Point.AO))));
    assertThat(byPerson.values()).allMatch(ao -> ao.getMax() - ao.getMin() < 8);
  }

  @Test
  void aPhonesRateGivesTheSamePoints() {
    int same = 0;
    for (SensSmartTech real : resting()) {
      ValvePoints slower = locate(real.atRate(100));
      for (Point point : List.of(Point.AO, Point.AC)) {
        if (Math.abs(slower.fiducial(point).timeMs() - timeMs(real, point)) <= 8) same++;
      }
    }
    assertThat(50.0 * same / resting().size()).isGreaterThan(94);
  }

  @Test
  void weightsAreThoseOfTheFitAndHoldForPeopleLeftOut() {
    var examples = ClosureFit.examples(List.copyOf(FOUND.keySet()));
    assertThat(ClosureFit.fit(examples)).containsExactly(Closure.WEIGHTS, within(0.05));
    assertThat(ClosureFit.leftOutPctByRate(examples).values()).allMatch(pct -> pct > 91);
  }
}
