package org.seismoj.signal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Lists of places in an array, such as the samples of peaks or the numbers of beats. */
public final class Indices {
  private Indices() {}

  /** The values at some places. */
  public static double[] values(double[] x, int[] places) {
    double[] values = new double[places.length];
    for (int i = 0; i < places.length; i++) values[i] = x[places[i]];
    return values;
  }

  /** The places up to {@code count} that pass a test. */
  public static int[] where(int count, IntPredicate test) {
    int[] kept = new int[count];
    int found = 0;
    for (int place = 0; place < count; place++) {
      if (test.test(place)) kept[found++] = place;
    }
    return Arrays.copyOf(kept, found);
  }

  /** The places that pass a test; for hot loops, in which a stream costs too much. */
  public static int[] kept(int[] places, IntPredicate test) {
    int[] kept = new int[places.length];
    int count = 0;
    for (int place : places) {
      if (test.test(place)) kept[count++] = place;
    }
    return Arrays.copyOf(kept, count);
  }

  /**
   * At most {@code most} of the places: runs of {@code run} neighbours, spread evenly over the
   * list. Runs are cheaper than single beats, since a long signal is filtered only where it is
   * read.
   */
  public static int[] thinned(int[] places, int most, int run) {
    if (places.length <= most) return places;
    int runs = (most + run - 1) / run;
    long skipped = (long) places.length - most;
    return IntStream.range(0, most)
        .map(i -> places[i + (int) (skipped * (2L * (i / run) + 1) / (2L * runs))])
        .toArray();
  }

  /**
   * The places of a chain, in order, from the number of its last link and of each one's previous.
   */
  public static int[] chain(int[] places, int[] previous, int last) {
    int[] chain = new int[places.length];
    int first = chain.length;
    for (int link = last; link >= 0; link = previous[link]) chain[--first] = places[link];
    return Arrays.copyOfRange(chain, first, chain.length);
  }
}
