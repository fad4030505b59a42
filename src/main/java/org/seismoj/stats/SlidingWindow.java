package org.seismoj.stats;

/**
 * Quantiles, as in {@link Quantiles}, of a few neighbouring values. They are kept in order as the
 * window moves on, which is several times quicker than choosing anew. For one thread.
 */
public final class SlidingWindow {
  private final double[] values;
  private final double[] sorted;
  private int count;
  private int end;

  /** It holds {@code 2 * reach + 1} places, or all if there are fewer. */
  public SlidingWindow(double[] values, int reach) {
    this.values = values;
    sorted = new double[Math.min(values.length, 2 * reach + 1)];
  }

  /** Moves on to a place, never back. At an end of the values the window stops at its full size. */
  public SlidingWindow around(int centre) {
    int wanted = Math.max(sorted.length, Math.min(values.length, centre + sorted.length / 2 + 1));
    for (; end < wanted; end++) {
      if (end >= sorted.length) remove(values[end - sorted.length]);
      insert(values[end]);
    }
    return this;
  }

  /** How many of its values are not NaN. */
  public int count() {
    return count;
  }

  /** One of those, counted from the lowest. */
  public double value(int rank) {
    return sorted[rank];
  }

  public double quantile(double p) {
    if (count == 0) return Double.NaN;
    double place = p * (count - 1);
    int below = (int) place;
    if (place == below) return sorted[below];
    return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
  }

  private void remove(double value) {
    if (Double.isNaN(value)) return;
    double carried = sorted[--count];
    for (int i = count - 1; carried != value; i--) {
      double next = sorted[i];
      sorted[i] = carried;
      carried = next;
    }
  }

  private void insert(double value) {
    if (Double.isNaN(value)) return;
    int i = count++;
    for (; i > 0 && sorted[i - 1] > value; i--) sorted[i] = sorted[i - 1];
    sorted[i] = value;
  }
}
