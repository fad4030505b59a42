package org.seismoj.fiji.view.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seismoj.base.Progress;
import org.seismoj.signal.Trace;

class MinMaxPyramidTest {
  private static final int LENGTH = 300_001;

  @Property(tries = 200, seed = "1")
  void spikeOfOneSampleShowsInItsColumnAtAnyZoom(
      @ForAll @IntRange(max = LENGTH - 1) int spike,
      @ForAll @DoubleRange(min = 0, max = 4.5) double zoomDecades,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double share) {
    double[] samples = new double[LENGTH];
    samples[spike] = -7;
    var signal = new Trace(samples, 1024, 3);
    var pyramid = new MinMaxPyramid(signal);
    pyramid.build(Progress.NONE);
    double spanS = 0.02 * Math.pow(10, zoomDecades);
    double fromS = signal.timeAt(spike) - share * spanS;

    Envelope envelope = pyramid.between(fromS, fromS + spanS, 20).orElseThrow();

    int[] columns = IntStream.range(0, 20).filter(i -> envelope.low()[i] == -7).toArray();
    assertThat(columns).hasSize(1);
    assertThat(columns[0] + 0.5).isCloseTo(20 * share, within(1.0));
  }

  @Test
  void gapLeavesItsColumnsEmptyAndItsEdgesWhole() {
    double[] samples = new double[10_240];
    Arrays.fill(samples, 1500, 4000, Double.NaN);
    var pyramid = new MinMaxPyramid(new Trace(samples, 1024, 0));
    pyramid.build(Progress.NONE);

    Envelope envelope = pyramid.between(0, 10, 10).orElseThrow();

    assertThat(IntStream.range(0, 10).filter(i -> !envelope.has(i))).containsExactly(2);
  }

  @Test
  void onlyWideColumnsWaitForIt() {
    var pyramid = new MinMaxPyramid(new Trace(new double[LENGTH], 1024, 0));
    assertThat(pyramid.between(0, 10, 1000)).isPresent();
    assertThat(pyramid.between(0, 200, 1000)).isEmpty();
  }
}
