package org.seismoj.point.published;

import java.util.Optional;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Smoother;
import org.seismoj.signal.Trace;

/** The sleep paper's first part: it keeps beats of a normal size that show both heart sounds. */
record SleepArtefacts(SleepSettings settings, boolean inMg) {
  /** The envelope is smooth, so the paper's own rate is ample. */
  private static final double RATE_HZ = 200;

  /** The base of the triangle that smooths the rectified SCG. Like the windows, it is SeismoJ's. */
  private static final double ENVELOPE_MS = 155;

  /** Where the envelope's first and second heart sounds lie, after R. */
  private static final Window S1 = new Window(10, 160);

  private static final Window S2 = new Window(300, 480);

  /** Why a beat is an artefact, in a few words; empty if it is none. */
  Optional<String> faultOf(PaperBeat beat) {
    double[] x = beat.samples(PaperBeat.START_MS, beat.endMs()).values();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double squares = 0;
    for (double value : x) {
      low = Math.min(low, value);
      high = Math.max(high, value);
      sum += value;
      squares += value * value;
    }
    if (Double.isNaN(sum)) return Optional.of(FoundPoints.MISSING_SAMPLES);
    if (inMg && high - low > settings.largestMg()) return Optional.of("artefact (amplitude)");
    double variance = (squares - sum * sum / x.length) / x.length;
    if (inMg && variance > settings.largestVarianceMg2()) return Optional.of("artefact (variance)");
    Trace envelope = envelope(beat);
    double s1 = tallest(envelope, beat, S1);
    double s2 = tallest(envelope, beat, S2);
    return s1 > s2 ? Optional.empty() : Optional.of("artefact (no S1 above an S2)");
  }

  /** The rectified SCG under a triangle. */
  private Trace envelope(PaperBeat beat) {
    double fromMs = S1.fromMs() - ENVELOPE_MS;
    double toMs = S2.toMs() + ENVELOPE_MS;
    double startS = beat.rS() + fromMs / 1000;
    int count = (int) ((toMs - fromMs) / 1000 * RATE_HZ);
    double[] x = beat.samples(fromMs, toMs).resampled(startS, RATE_HZ, count).values();
    for (int i = 0; i < count; i++) x[i] = Double.isNaN(x[i]) ? 0 : Math.abs(x[i]);
    int width = (int) Math.round(ENVELOPE_MS / 2000 * RATE_HZ);
    return Smoother.triangle(width - 1).smooth(new Trace(x, RATE_HZ, startS));
  }

  /** The height of the tallest peak in a window, as far as the beat lasts; NaN if there is none. */
  private static double tallest(Trace envelope, PaperBeat beat, Window window) {
    int from = (int) Math.round(envelope.indexAt(beat.rS() + window.fromMs() / 1000));
    int to =
        (int)
            Math.round(envelope.indexAt(beat.rS() + Math.min(window.toMs(), beat.endMs()) / 1000));
    double height = Double.NaN;
    for (int peak : Peaks.maxima(envelope.values(), from, to + 1)) {
      if (!(envelope.values()[peak] <= height)) height = envelope.values()[peak];
    }
    return height;
  }
}
