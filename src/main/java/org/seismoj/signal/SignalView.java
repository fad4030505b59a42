package org.seismoj.signal;

/** A signal with the times of another, from whose samples it makes its own. */
public abstract class SignalView implements Signal {
  protected final Signal source;

  protected SignalView(Signal source) {
    this.source = source;
  }

  @Override
  public double rateHz() {
    return source.rateHz();
  }

  @Override
  public double startS() {
    return source.startS();
  }

  @Override
  public long length() {
    return source.length();
  }

  @Override
  public boolean isKnownEmpty(long from, long count) {
    return source.isKnownEmpty(from, count);
  }
}
