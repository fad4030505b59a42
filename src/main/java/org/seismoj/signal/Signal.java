package org.seismoj.signal;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Evenly spaced samples, read in blocks, so that ten days need no ten-day array. Immutable and safe
 * to read from several threads. A missing sample is NaN.
 */
public interface Signal {
  double rateHz();

  /** The time of sample 0, in seconds from the recording's start. Most signals begin with it. */
  default double startS() {
    return 0;
  }

  long length();

  /** Copies samples that all lie within the signal to {@code into[offset..offset + count)}. */
  void copy(long from, double[] into, int offset, int count);

  /** Like {@link #copy}, and gives NaN for what lies before or after the signal. */
  default void read(long from, double[] into, int offset, int count) {
    int before = (int) Math.min(count, Math.max(0, -from));
    int inside = (int) Math.max(0, Math.min(count - before, length() - from - before));
    Arrays.fill(into, offset, offset + before, Double.NaN);
    if (inside > 0) copy(from + before, into, offset + before, inside);
    Arrays.fill(into, offset + before + inside, offset + count, Double.NaN);
  }

  /** A new array of {@code count} samples; NaN outside the signal. */
  default double[] read(long from, int count) {
    double[] samples = new double[count];
    read(from, samples, 0, count);
    return samples;
  }

  /**
   * Lowers the rate: gives the means around sample {@code first} and every {@code factor}-th after
   * it, each under a triangle that ends at its neighbours. Beside a gap it is the plain mean of
   * what is there. Meant for some hundred at a time.
   */
  default void readMeans(long first, int factor, double[] into, int offset, int count) {
    TriangularMeans.of(this, first, factor, into, offset, count);
  }

  /** The samples that cover a stretch of time, in memory; NaN outside the signal. */
  default Trace window(double fromS, double toS) {
    long first = (long) Math.floor(indexAt(fromS));
    long last = (long) Math.ceil(indexAt(toS));
    return new Trace(
        read(first, Math.toIntExact(Math.max(0, last - first + 1))),
        rateHz(),
        timeAt((double) first));
  }

  /** The time of a sample index, which may have a fraction. */
  default double timeAt(double index) {
    return startS() + index / rateHz();
  }

  /** The sample index, with its fraction, of a time. */
  default double indexAt(double timeS) {
    return (timeS - startS()) * rateHz();
  }

  /** The time one sample after the last. */
  default double endS() {
    return timeAt((double) length());
  }

  /**
   * Whether some samples are all missing, if that is known without reading them. It lets a pass
   * over the whole signal skip a long gap.
   */
  default boolean isKnownEmpty(long from, long count) {
    return false;
  }

  /** Where samples are missing. Reads the whole signal, unless the implementation knows better. */
  default TimeRanges gaps() {
    var bounds = DoubleStream.builder();
    double[] block = new double[1 << 13];
    boolean missing = false;
    for (long from = 0; from < length(); from += block.length) {
      int count = (int) Math.min(block.length, length() - from);
      if (missing && isKnownEmpty(from, count)) continue;
      copy(from, block, 0, count);
      for (int i = 0; i < count; i++) {
        if (Double.isNaN(block[i]) != missing) {
          missing = !missing;
          bounds.add(timeAt((double) (from + i)));
        }
      }
    }
    if (missing) bounds.add(endS());
    return TimeRanges.ofBounds(bounds.build().toArray());
  }
}
