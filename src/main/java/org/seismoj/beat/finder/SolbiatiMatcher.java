package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
  private static final double REFRACTORY = 0.7;

  /** Nor is one under this share of the median match: it only fills a pause. */
  private static final double LEAST_MATCH = 0.25;

  /** The prevailing interval is sought from 180 to 40 bpm. */
  private static final double SHORTEST_S = 1 / 3.0;

  private static final double LONGEST_S = 1.5;

  /** The correlation's envelope is smoothed this far each way, which bridges its ringing. */
  private static final double ENVELOPE_S = 0.12;

  /** The envelope is smooth enough to be compared with itself at this rate. */
  private static final double ENVELOPE_HZ = 25;

  /** A lag at which the correlation's envelope is like itself, and how much. */
  private record Period(double intervalS, double likeness) {}

  private final Trace trace;
  private final double[] correlation;

  private SolbiatiMatcher(Signal signal, double fromS, double toS) {
    trace = signal.window(fromS - LONGEST_S, toS + LONGEST_S);
    double[] x = trace.values();
    int half = (int) Math.round(TEMPLATE_S / 2 * trace.rateHz());
    int first = (int) trace.indexAt(fromS);
    while (first < x.length && Double.isNaN(x[first])) first++;
    int last = Math.min(x.length - half, first + (int) (FIRST_S * trace.rateHz()));
    int centre = Peaks.highest(x, first + half, last);
    correlation =
        centre < 0
            ? new double[x.length]
            : TemplateMatching.everywhere(
                x, Arrays.copyOfRange(x, centre - half, centre + half + 1));
  }

  /** The rising times of the systolic complexes in a band-passed channel. */
  public static double[] find(Signal filtered, Progress progress) {
    return pieces(List.of(filtered), progress).stream()
        .flatMapToDouble(piece -> Arrays.stream(piece.get(0)))
        .toArray();
  }

  /** The times in each piece, by channel. Two pieces may have settled on different waves. */
  static List<List<double[]>> pieces(List<Signal> filtered, Progress progress) {
    List<Signal> signals = filtered.stream().map(s -> Signals.decimated(s, LEAST_RATE_HZ)).toList();
    double startS = signals.stream().mapToDouble(Signal::startS).min().orElse(0);
    double durationS = signals.stream().mapToDouble(Signal::endS).max().orElse(0) - startS;
    int count = (int) Math.max(1, Math.round(durationS / PIECE_S));
    double lengthS = durationS / count;
    return Parallel.map(
        "Matching the template",
        count,
        progress,
        i -> match(signals, startS + i * lengthS, startS + (i + 1) * lengthS));
  }

  /** The heart has one rate, so the channel that repeats itself best gives it to all. */
  private static List<double[]> match(List<Signal> signals, double fromS, double toS) {
    var matchers = signals.stream().map(s -> new SolbiatiMatcher(s, fromS, toS)).toList();
    double intervalS =
        matchers.stream()
            .flatMap(SolbiatiMatcher::periods)
            .max(Comparator.comparingDouble(Period::likeness))
            .map(Period::intervalS)
            .orElse(LONGEST_S);
    return matchers.stream()
        .map(matcher -> matcher.timesS(intervalS).filter(t -> t >= fromS && t < toS).toArray())
        .toList();
  }

  private DoubleStream timesS(double intervalS) {
    double[] x = trace.values();
    int apart = (int) (REFRACTORY * intervalS * trace.rateHz());
    int near = (int) Math.ceil(NEAR_S * trace.rateHz());
    int[] matches = Peaks.tallest(correlation, x.length / apart + 1, apart);
    double least = LEAST_MATCH * BeatPlaces.median(correlation, matches);
    return Arrays.stream(matches)
        .filter(match -> correlation[match] > least)
        .map(match -> Peaks.highest(x, match - near, match + near + 1))
        .filter(peak -> peak >= 0)
        .mapToDouble(peak -> trace.timeAt(Peaks.refined(x, peak)));
  }

  private Stream<Period> periods() {
    int step = (int) Math.max(1, trace.rateHz() / ENVELOPE_HZ);
    double rateHz = trace.rateHz() / step;
    double[] coarse = new double[correlation.length / step];
    for (int i = 0; i < coarse.length * step; i++) coarse[i / step] += Math.abs(correlation[i]);
    int longest = (int) (LONGEST_S * rateHz);
    double[] envelope = Smoother.triangle((int) Math.round(ENVELOPE_S * rateHz)).smooth(coarse);
    // With its local mean left in, the envelope would be most like itself at the shortest lag.
    double[] mean = Smoother.triangle(longest).smooth(coarse);
    Arrays.setAll(
        envelope, i -> mean[i] > 0 ? (envelope[i] - mean[i]) / (envelope[i] + mean[i]) : 0);
    double[] likeness = new double[longest + 2];
    Arrays.setAll(
        likeness, lag -> Correlation.dot(envelope, 0, envelope, lag, envelope.length - lag));
    return Arrays.stream(Peaks.maxima(likeness, (int) (SHORTEST_S * rateHz), likeness.length))
        .mapToObj(lag -> new Period(lag / rateHz, likeness[lag] / likeness[0]));
  }
}
