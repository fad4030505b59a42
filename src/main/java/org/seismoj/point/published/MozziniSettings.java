package org.seismoj.point.published;

import org.jspecify.annotations.Nullable;
import org.seismoj.point.NormalTimes;

/**
 * The plausibility limits of {@link MozziniRule}. Its paper gives none, so these are SeismoJ's.
 *
 * @param qtc the range of Bazett's corrected QT
 * @param qs2ToleranceMs how far Q to AC may lie from Weissler's QS2; 42 ms are 3 of his deviations
 * @param female whose line of Weissler's applies; null if either will do
 */
public record MozziniSettings(Window qtc, double qs2ToleranceMs, @Nullable Boolean female) {
  public static final MozziniSettings DEFAULT = new MozziniSettings(new Window(300, 470), 42, null);

  boolean allowsQt(double qtMs, double rrMs) {
    double qtcMs = qtMs / Math.sqrt(rrMs / 1000);
    return qtcMs >= qtc.fromMs() && qtcMs <= qtc.toMs();
  }

  boolean allowsQs2(double qs2Ms, double rrMs) {
    return female == null
        ? isNormal(qs2Ms, rrMs, true) || isNormal(qs2Ms, rrMs, false)
        : isNormal(qs2Ms, rrMs, female);
  }

  private boolean isNormal(double qs2Ms, double rrMs, boolean ofWomen) {
    return Math.abs(qs2Ms - NormalTimes.of(60_000 / rrMs, ofWomen).qs2Ms()) <= qs2ToleranceMs;
  }
}
