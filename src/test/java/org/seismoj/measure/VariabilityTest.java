package org.seismoj.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.seismoj.measure.VariabilityWindows.Window;
import org.seismoj.signal.TimeRanges;

class VariabilityTest {
  @Test
  void followsTheDefinitions() {
    Variability variability = of(800, 830, 790, 820);
    assertThat(variability.sdMs()).isCloseTo(Math.sqrt(1000 / 3.0), within(1e-9));
    assertThat(variability.rmssdMs()).isCloseTo(Math.sqrt(3400 / 3.0), within(1e-9));
    assertThat(variability.ratio()).isCloseTo(Math.sqrt(1000 / 3400.0), within(1e-9));
  }

  @Test
  void takesNoDifferenceAcrossABreak() {
    assertThat(of(Double.NaN, 800, 810, Double.NaN, 1000, 990).rmssdMs()).isEqualTo(10);
  }

  @Test
  void tooFewIntervalsGiveNothing() {
    Variability variability = of(Double.NaN, 800, 810);
    assertThat(variability.sdMs()).isNaN();
    assertThat(variability.rmssdMs()).isNaN();
  }

  @Test
  void aMetronomeHasNoRatio() {
    assertThat(of(800, 800, 800).ratio()).isNaN();
  }

  /** The values are NumPy's, and SciPy 1.10's CubicSpline and welch with the same settings. */
  @Test
  void agreesWithSciPy() {
    Variability minute = of(intervals(72));
    assertThat(minute.sdMs()).isCloseTo(37.61614, within(1e-4));
    assertThat(minute.rmssdMs()).isCloseTo(40.78925, within(1e-4));
    assertThat(minute.pnn50Pct()).isCloseTo(27.14286, within(1e-4));
    assertThat(minute.sd1Ms()).isCloseTo(29.04887, within(1e-4));
    assertThat(minute.sd2Ms()).isCloseTo(44.94404, within(1e-4));
    assertThat(minute.spectrum().hfMs2()).isCloseTo(810.63629, within(1e-4));
    IntervalSpectrum five = of(intervals(354)).spectrum();
    assertThat(five.lfMs2()).isCloseTo(480.97834, within(1e-4));
    assertThat(five.hfMs2()).isCloseTo(863.94976, within(1e-4));
  }

  @Test
  void aBandNeedsItsTime() {
    assertThat(of(intervals(72)).spectrum().lfMs2()).isNaN();
    assertThat(of(intervals(72)).spectrum().ratio()).isNaN();
    assertThat(of(intervals(40)).spectrum().hfMs2()).isNaN();
  }

  @Test
  void aFewBreaksAreBridgedAndManyLeaveNoSpectrum() {
    double[] ms = intervals(350);
    double[] timesS = timesS(ms);
    double hfMs2 = of(ms).spectrum().hfMs2();
    Arrays.fill(ms, 100, 102, Double.NaN);
    Arrays.fill(ms, 230, 232, Double.NaN);
    assertThat(Variability.of(timesS, ms).spectrum().hfMs2()).isCloseTo(hfMs2, withinPercentage(4));
    for (int i = 0; i < ms.length; i += 4) ms[i] = Double.NaN;
    assertThat(Variability.of(timesS, ms).spectrum().hfMs2()).isNaN();
  }

  @Test
  void eachFiveMinutesThatHaveIntervalsAreAWindow() {
    double[] ms = intervals(1500);
    double[] timesS = timesS(ms);
    for (int i = 0; i < ms.length; i++) {
      if (timesS[i] > 400 && timesS[i] < 650) ms[i] = Double.NaN;
    }
    var windows = VariabilityWindows.of(timesS, ms, new TimeRanges.Range(0, 1270));
    assertThat(windows.windows()).extracting(Window::startS).containsExactly(0.0, 600.0, 900.0);
    double[] sdnnMs = windows.ofBeats(VariabilityIndex.ALL.get(0));
    assertThat(sdnnMs[10]).isCloseTo(37.7, within(0.2));
    assertThat(sdnnMs[400]).isNaN();
    assertThat(VariabilityWindows.of(timesS, ms, new TimeRanges.Range(0, 590)).windows()).isEmpty();
  }

  /** Waves at 0.25 and 0.09 Hz, and a jitter; the first beat has no interval. */
  private static double[] intervals(int beats) {
    double[] ms = new double[beats];
    ms[0] = Double.NaN;
    double timeS = 0;
    for (int i = 1; i < beats; i++) {
      double turn = 2 * Math.PI * timeS;
      ms[i] = 830 + 40 * Math.sin(0.25 * turn) + 30 * Math.sin(0.09 * turn) + i * i * 37 % 41;
      timeS += ms[i] / 1000;
    }
    return ms;
  }

  private static double[] timesS(double[] ms) {
    double[] timesS = new double[ms.length];
    for (int i = 1; i < ms.length; i++) {
      timesS[i] = timesS[i - 1] + (Double.isNaN(ms[i]) ? 1 : ms[i] / 1000);
    }
    return timesS;
  }

  private static Variability of(double... ms) {
    return Variability.of(timesS(ms), ms);
  }
}
