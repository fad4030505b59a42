package org.seismoj.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seismoj.activity.Posture;
import org.seismoj.point.Point;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;
import org.seismoj.stats.Quartiles;

class ScenarioTest {
  @ParameterizedTest
  @EnumSource(Site.class)
  void everyTruePointIsAnExtremumOfTheSignal(Site site) {
    Simulation simulation =
        Scenario.of(8)
            .withSite(site)
            .withRates(2000, 2000)
            .withNoise(0, 0)
            .withBreathing(0)
            .withEctopicBeats(0.2)
            .simulate();
    for (Point point : Point.values()) {
      for (double timeS : simulation.truth().timesS(point)) {
        assertThat(
                extremumNear(
                    simulation.scg(), timeS, point == Point.IVC || point == Point.MO ? -1 : 1))
            .isCloseTo(timeS, within(0.0005));
      }
    }
    for (double rS : simulation.truth().rS()) {
      assertThat(extremumNear(simulation.ecg(), rS, 1)).isCloseTo(rS, within(0.0005));
    }
  }

  @Test
  void samplesDependOnTheSeedAndNotOnHowTheyAreRead() {
    Scenario scenario =
        Scenario.sample().withRates(500, 64).withPosture(39, Posture.LEFT).withFibrillation();
    List<Channel> again = scenario.simulate().recording().channels();
    List<Channel> other = scenario.withSeed(2).simulate().recording().channels();
    for (int c = 0; c < again.size(); c++) {
      Signal signal = scenario.simulate().recording().channels().get(c).signal();
      int from = (int) signal.indexAt(41.7);
      double[] part = Arrays.copyOfRange(signal.read(0, from + 300), from, from + 99);
      assertThat(again.get(c).signal().read(from, 99)).containsExactly(part);
      assertThat(other.get(c).signal().read(from, 99)).isNotEqualTo(part);
    }
  }

  @Test
  void theRateAndValveTimesAreAsAsked() {
    Truth truth =
        Scenario.of(300)
            .withHeartRate(96)
            .withValveTimes(new ValveTimes(20, 45, 75, 320, 390))
            .simulate()
            .truth();
    assertThat(truth.count()).isBetween(475, 483);
    assertThat(
            Stream.of(Point.MC, Point.IVC, Point.AO, Point.AC, Point.MO)
                .mapToDouble(truth::meanMs)
                .toArray())
        .containsExactly(new double[] {20, 45, 75, 320, 390}, within(0.5));
  }

  @Test
  void ectopicBeatsComeEarlyInTheirShare() {
    Truth truth = Scenario.of(1800).withEctopicBeats(0.1).simulate().truth();
    int[] ectopic = IntStream.range(0, truth.count()).filter(i -> truth.ectopic()[i]).toArray();
    assertThat(ectopic.length / (double) truth.count()).isCloseTo(0.1, within(0.02));
    assertThat(
            Arrays.stream(ectopic)
                .mapToDouble(i -> truth.rS()[i] - truth.rS()[i - 1])
                .max()
                .orElseThrow())
        .isLessThan(0.6);
  }

  @Test
  void fibrillationScattersTheIntervals() {
    Quartiles rr =
        Quartiles.of(Scenario.of(300).withFibrillation().simulate().truth().beats().intervalsMs());
    assertThat(rr.upper() - rr.lower()).isGreaterThan(180);
  }

  @Test
  void theTWaveCanBeInverted() {
    Simulation simulation =
        Scenario.of(2).withTWave(-0.5).withNoise(0, 0).withBreathing(0).simulate();
    assertThat(Arrays.stream(simulation.ecg().read(0, 500)).min().orElseThrow())
        .isCloseTo(-0.5, within(0.001));
  }

  @Test
  void tenDaysAreLivedUprightByDayAndLyingAtNight() {
    Scenario scenario = Scenario.wearable(864_000, 1);
    assertThat(scenario.behaviour.postureAt(9 * 86_400 + 4 * 3600)).isEqualTo(Posture.UPRIGHT);
    assertThat(scenario.behaviour.postureAt(9 * 86_400 + 18 * 3600)).isNotEqualTo(Posture.UPRIGHT);
    Signal ecg = scenario.simulate().ecg();
    assertThat(Arrays.stream(ecg.read(ecg.length() - 4096, 4096)).max().orElseThrow())
        .isGreaterThan(0.8);
  }

  @Test
  void sensorsCanBeLeftOut() {
    assertThat(Scenario.of(2).withoutEcg().withoutGyroscope().simulate().recording().channels())
        .extracting(Channel::role)
        .isEqualTo(Role.acceleration());
  }

  private static double extremumNear(Signal signal, double timeS, int sign) {
    long first = Math.round(signal.indexAt(timeS - 0.008));
    double[] x = signal.read(first, 33);
    return signal.timeAt(
        (double) first
            + IntStream.range(0, x.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> sign * x[i]))
                .orElseThrow());
  }
}
