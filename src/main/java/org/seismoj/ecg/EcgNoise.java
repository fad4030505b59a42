package org.seismoj.ecg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.signal.Band;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/** Judges an ECG by how alike its complexes are. It reads only samples of a long one. */
public final class EcgNoise {
  /** Beats are sampled in so many runs of so many. */
  private static final int RUNS = 6;

  private static final int RUN_BEATS = 12;

  /** A lead whose beats are not yet known is sampled in up to so many stretches of this length. */
  private static final int STRETCHES = 24;

  private static final double STRETCH_S = 10;
  private static final Band BAND = new Band(2, 40);

  private static final double REACH_S = 0.1;
  private static final double RATE_HZ = 200;

  /** Real leads in which R could be timed well reach 0.96 or more; those in which not, 0.91. */
  private static final double LEAST_LIKENESS = 0.93;

  /** The usual lead stays unless it has under this share of another's clean beats. */
  private static final double MUCH_WORSE = 0.8;

  private EcgNoise() {}

  /** A warning, if the complexes of a band-passed ECG are mostly unlike their neighbours. */
  public static Optional<Message> warning(Signal ecg, double[] rS) {
    return Optional.of(
            Message.Kind.ECG_NOISY
                .warning(
                    "The ECG is noisy, so R times, variability and all that is timed from R may be wrong.")
                .withRemedy("Try another lead, or ecg=none."))
        .filter(warning -> likeness(ecg, rS) < LEAST_LIKENESS);
  }

  /** Which of some unfiltered leads to analyse: the first, unless it is dead or much noisier. */
  public static int bestLead(List<Signal> leads) {
    if (leads.size() < 2) return 0;
    double[] clean = leads.stream().mapToDouble(EcgNoise::cleanBeats).toArray();
    int best = Peaks.highest(clean, 0, clean.length);
    return clean[0] < MUCH_WORSE * clean[best] ? best : 0;
  }

  /** The median likeness of a sample of the beats; NaN if they are few. */
  static double likeness(Signal ecg, double[] rS) {
    if (rS.length < RUN_BEATS) return Double.NaN;
    int[] beats =
        Indices.thinned(IntStream.range(0, rS.length).toArray(), RUNS * RUN_BEATS, RUN_BEATS);
    return Quantiles.median(likenesses(ecg, Indices.values(rS, beats)));
  }

  /** How many beats of a sample of the lead are like their neighbours. */
  private static long cleanBeats(Signal lead) {
    if (!BAND.fits(lead.rateHz())) return 0;
    double durationS = lead.endS() - lead.startS();
    int count = (int) Math.min(STRETCHES, Math.ceil(durationS / STRETCH_S));
    long clean = 0;
    for (int n = 0; n < count; n++) {
      double fromS = lead.startS() + n * durationS / count;
      Trace stretch = lead.window(fromS, fromS + STRETCH_S);
      double[] rS = RPeaks.detect(stretch, Progress.NONE);
      double[] alike = likenesses(Signals.bandPassed(stretch, BAND, 2), rS);
      clean += Arrays.stream(alike).filter(r -> r >= LEAST_LIKENESS).count();
    }
    return clean;
  }

  /** Each beat's correlation with the next or, for bigeminy, the one after. */
  private static double[] likenesses(Signal ecg, double[] rS) {
    int count = (int) (2 * REACH_S * RATE_HZ) + 1;
    double[][] complexes = new double[rS.length][];
    Arrays.setAll(
        complexes,
        k ->
            ecg.window(rS[k] - 2 * REACH_S, rS[k] + 2 * REACH_S)
                .resampled(rS[k] - REACH_S, RATE_HZ, count)
                .values());
    return IntStream.range(2, rS.length)
        .mapToDouble(
            k ->
                Math.max(
                    Correlation.pearson(complexes[k - 2], 0, complexes[k - 1], 0, count),
                    Correlation.pearson(complexes[k - 2], 0, complexes[k], 0, count)))
        .toArray();
  }
}
