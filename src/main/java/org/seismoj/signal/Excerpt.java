package org.seismoj.signal;

/** A view of a signal's samples from number {@code first} on, which keep their times. */
public record Excerpt(Signal source, long first, long length) implements Signal {
  /** Those that lie in a stretch of time; there may be none. */
  public static Excerpt of(Signal source, TimeRanges.Range range) {
    long first = firstFrom(source, range.fromS());
    return new Excerpt(source, first, firstFrom(source, range.toS()) - first);
  }

  private static long firstFrom(Signal signal, double timeS) {
    return Math.max(0, Math.min(signal.length(), (long) Math.ceil(signal.indexAt(timeS) - 1e-6)));
  }

  @Override
  public double rateHz() {
    return source.rateHz();
  }

  @Override
  public double startS() {
    return source.timeAt((double) first);
  }

  @Override
  public void copy(long from, double[] into, int offset, int count) {
    source.copy(first + from, into, offset, count);
  }

  @Override
  public boolean isKnownEmpty(long from, long count) {
    return source.isKnownEmpty(first + from, count);
  }
}
