package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.List;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Smoother;
import org.seismoj.signal.TemplateMatching;
import org.seismoj.signal.Trace;

/**
 * Finds systolic complexes in one channel by plain template matching, as Solbiati's and Mozzini's
 * studies do. The template is the 400 ms around the largest value of the first 10 s; each peak of
 * its cross-correlation with the signal points to a local maximum, taken for AO.
 *
 * <p>The method was made for one minute, so a longer signal is cut into pieces of about that
 * length, each with its own template. Nothing checks that the template is a heartbeat.
 */
public final class SolbiatiMatcher {
  private static final double TEMPLATE_S = 0.4;
  private static final double FIRST_S = 10;
  private static final double PIECE_S = 60;

  /** Enough for the papers' bands, and it bounds the work on a fast signal. */
  private static final double LEAST_RATE_HZ = 100;

  /** The local maximum lies this near the match. */
  private static final double NEAR_S = 0.025;

  /** Of two matches closer than this share of the prevailing interval, the lower is no beat. */
  private static final double REFRACTORY = 0.6;

  /** Nor is one under this share of the median match: it only fills a pause. */
  private static final double LEAST_MATCH = 0.25;

  /** The prevailing interval is sought from 180 to 40 bpm. */
  private static final double SHORTEST_S = 1 / 3.0;

  private static final double LONGEST_S = 1.5;

  /** The correlation's envelope is smoothed this far each way, which bridges its ringing. */
  private static final double ENVELOPE_S = 0.08;

  /** The envelope is smooth enough to be compared with itself at this rate. */
  private static final double ENVELOPE_HZ = 25;

  private SolbiatiMatcher() {}

  /** The rising times of the systolic complexes in a band-passed channel. */
  public static double[] find(Signal filtered, Progress progress) {
    return pieces(filtered, progress).stream().flatMapToDouble(Arrays::stream).toArray();
  }

  /** The times piece by piece. Two pieces may have settled on different waves of the complex. */
  static List<double[]> pieces(Signal filtered, Progress progress) {
    Signal signal = Signals.decimated(filtered, LEAST_RATE_HZ);
    double durationS = signal.endS() - signal.startS();
    int count = (int) Math.max(1, Math.round(durationS / PIECE_S));
    double lengthS = durationS / count;
    return Parallel.map(
        "Matching the template",
        count,
        progress,
        i -> match(signal, signal.startS() + i * lengthS, signal.startS() + (i + 1) * lengthS));
  }

  private static double[] match(Signal signal, double fromS, double toS) {
    Trace trace = signal.window(fromS - LONGEST_S, toS + LONGEST_S);
    double[] x = trace.values();
    double rateHz = trace.rateHz();
    int half = (int) Math.round(TEMPLATE_S / 2 * rateHz);
    int first = (int) trace.indexAt(fromS);
    while (first < x.length && Double.isNaN(x[first])) first++;
    int centre =
        Peaks.highest(x, first + half, Math.min(x.length - half, first + (int) (FIRST_S * rateHz)));
    if (centre < 0) return new double[0];
    double[] correlation =
        TemplateMatching.everywhere(x, Arrays.copyOfRange(x, centre - half, centre + half + 1));
    int apart = (int) (REFRACTORY * prevailingInterval(correlation, rateHz));
    int near = (int) Math.ceil(NEAR_S * rateHz);
    int[] matches = Peaks.tallest(correlation, x.length / apart + 1, apart);
    double least = LEAST_MATCH * BeatPlaces.median(correlation, matches);
    return Arrays.stream(matches)
        .filter(match -> correlation[match] > least)
        .map(match -> Peaks.highest(x, match - near, match + near + 1))
        .filter(peak -> peak >= 0)
        .mapToDouble(peak -> trace.timeAt(Peaks.refined(x, peak)))
        .filter(timeS -> timeS >= fromS && timeS < toS)
        .toArray();
  }

  /** The lag, in samples, at which the correlation's envelope is most like itself. */
  private static int prevailingInterval(double[] correlation, double rateHz) {
    int step = (int) Math.max(1, rateHz / ENVELOPE_HZ);
    double[] coarse = new double[correlation.length / step];
    for (int i = 0; i < coarse.length * step; i++) coarse[i / step] += Math.abs(correlation[i]);
    double[] envelope =
        Smoother.underTriangle(coarse, (int) Math.round(ENVELOPE_S * rateHz / step));
    double[] likeness = new double[(int) (LONGEST_S * rateHz / step) + 1];
    for (int lag = 0; lag < likeness.length; lag++) {
      likeness[lag] = Correlation.dot(envelope, 0, envelope, lag, envelope.length - lag);
    }
    int shortest = (int) (SHORTEST_S * rateHz / step);
    return step * Math.max(shortest, Peaks.highest(likeness, shortest, likeness.length));
  }
}
