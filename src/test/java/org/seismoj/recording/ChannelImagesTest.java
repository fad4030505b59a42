package org.seismoj.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Trace;

class ChannelImagesTest {
  @Test
  void aSignalComesBackFromItsImageAcrossCells() {
    double[] samples = new Random(1).doubles(40_000).toArray();
    samples[16_384] = Double.NaN;
    Signal back = ChannelImages.signalOf(ChannelImages.imageOf(new Trace(samples, 100, 0)), 100, 0);
    assertThat(back.read(0, samples.length)).containsExactly(samples);
  }

  @Test
  void infinitePixelsAreMissingSamples() {
    Signal signal =
        ChannelImages.signalOf(
            ArrayImgs.floats(new float[] {1, Float.POSITIVE_INFINITY, 3}, 3), 10, 0);
    assertThat(signal.read(0, 3)).containsExactly(1, Double.NaN, 3);
  }
}
