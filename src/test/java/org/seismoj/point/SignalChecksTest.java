package org.seismoj.point;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.seismoj.SharedData;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.tracked.TrackedRule;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;
import org.seismoj.simulation.Site;
import org.seismoj.stats.Quantiles;

class SignalChecksTest {
  private static final Scenario REST = Scenario.of(30).withoutGyroscope();
  private static final Simulation HEART = REST.simulate();

  private static SignalChecks.Findings check(PointRule.Input input) {
    return SignalChecks.of(input, null, TrackedRule.DEFAULT.locate(input, Progress.NONE));
  }

  private static SignalChecks.Findings check(Signal scg) {
    return check(RuleInputs.of(scg, HEART.ecg(), HEART.truth().rS()));
  }

  private static Trace mapped(DoubleUnaryOperator function) {
    Trace scg = RuleInputs.copy(HEART.scg());
    Arrays.setAll(scg.values(), i -> function.applyAsDouble(scg.values()[i]));
    return scg;
  }

  @Test
  void soundRecordingsGetNoWarning() {
    for (Site site : Site.values()) {
      for (double bpm : new double[] {40, 70, 180}) {
        var input = RuleInputs.of(REST.withSite(site).withHeartRate(bpm).simulate());
        assertThat(check(input)).isEqualTo(new SignalChecks.Findings(List.of(), false));
      }
    }
  }

  @Test
  void lateEcgIsFoundAndRoughlyMeasured() {
    SignalChecks.Findings findings = check(Signals.shifted(HEART.scg(), -0.12));
    assertThat(findings.ecgDelayed()).isTrue();
    assertThat(findings.warnings())
        .singleElement()
        .asString()
        .containsPattern("delayed by roughly 1[123]0 ms")
        .contains("ecg_delay_ms");
  }

  @Test
  void earlyEcgIsFoundToo() {
    SignalChecks.Findings findings = check(Signals.shifted(HEART.scg(), 0.16));
    assertThat(findings.ecgDelayed()).isTrue();
    assertThat(findings.warnings()).singleElement().asString().contains("ahead of the SCG");
  }

  @Test
  void anchorOnTheSWaveIsNoDelay() {
    double[] lateS = Arrays.stream(HEART.truth().rS()).map(r -> r + 0.045).toArray();
    assertThat(check(RuleInputs.of(HEART.scg(), HEART.ecg(), lateS)).ecgDelayed()).isFalse();
  }

  @Test
  void clippingIsFoundOnEitherSide() {
    double middle = Quantiles.median(RuleInputs.copy(HEART.scg()).values());
    assertThat(check(mapped(v -> Math.min(v, middle + 9))).warnings())
        .anyMatch(warning -> warning.text().contains("clipped"));
    assertThat(check(mapped(v -> Math.max(v, middle - 12))).warnings())
        .anyMatch(warning -> warning.text().contains("clipped"));
  }

  @Test
  void coarseStepsAreNoClipping() {
    assertThat(check(mapped(v -> 8 * Math.rint(v / 8))).warnings()).isEmpty();
  }

  @Test
  void lowRateNamesThePointsInDoubt() {
    assertThat(check(RuleInputs.of(REST.withRates(500, 64).simulate())).warnings())
        .singleElement()
        .asString()
        .contains("64 Hz", "AC and MO");
    assertThat(check(RuleInputs.of(REST.withRates(500, 50).simulate())).warnings())
        .anyMatch(warning -> warning.text().contains("any valve point"));
  }

  @Test
  void realDevicesWithALateEcgAreWarnedOf() {
    for (String file : List.of("wearables/nilspod.csv.gz", "wearables/ecgmove4")) {
      Analysis analysis = Analysis.open(SharedData.path(file), Map.of(), Progress.NONE);
      Signal scg = analysis.scg().orElseThrow().signal();
      Signal ecg = analysis.ecg().orElseThrow().signal();
      assertThat(check(RuleInputs.of(scg, ecg, analysis.beats().timesS())).ecgDelayed()).isTrue();
    }
  }

  @Test
  void realRecordsSeldomAlarmUnlessTurnedOver() throws IOException {
    List<SensSmartTech> resting =
        SensSmartTech.readAll(SharedData.path("senssmarttech")).stream()
            .filter(SensSmartTech::atRest)
            .toList();
    int alarms = 0;
    int caught = 0;
    for (SensSmartTech real : resting) {
      alarms += check(real.input()).warnings().size();
      var turned = RuleInputs.of(Signals.scaled(real.scg(), -1), real.ecg(), real.rS());
      if (check(turned).warnings().toString().contains("upside down")) caught++;
    }
    assertThat(alarms).isLessThanOrEqualTo(3);
    assertThat(caught).isGreaterThanOrEqualTo(26);
  }
}
