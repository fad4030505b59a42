package org.seismoj.signal;

/** The loudness of a sound from moment to moment. Unlike the sound, it does not average away. */
public final class SoundEnvelope {
  /** Where heart sounds and murmurs lie, above the chest wall's own movement. */
  public static final Band BAND = new Band(40, 400);

  /** Evens out the waves of 40 Hz, and leaves the halves of a split sound apart. */
  private static final double SMOOTHING_S = 0.004;

  private static final int ORDER = 4;

  private SoundEnvelope() {}

  /** A sound without the high rate of audio, which its {@link #BAND} does not need. */
  public static Signal thinned(Signal sound) {
    return Signals.decimated(sound, 3.5 * BAND.highHz());
  }

  /** In the sound's unit: a steady tone gives its amplitude. The band must fit its rate. */
  public static Filtered of(Signal sound) {
    Filtered passed = Filtered.bandPassed("sound", thinned(sound), BAND, ORDER);
    double sd = SMOOTHING_S * passed.signal().rateHz();
    Smoother smoother = Smoother.gaussian(sd);
    Signal envelope =
        BlockwiseSignal.of(
            passed.signal(),
            (int) Math.ceil(3 * sd),
            (x, first) -> {
              for (int i = 0; i < x.length; i++) x[i] *= x[i];
              double[] power = smoother.smooth(x);
              for (int i = 0; i < x.length; i++) x[i] = Math.sqrt(2 * power[i]);
            });
    return new Filtered(envelope, passed.filter(), passed.warnings());
  }
}
