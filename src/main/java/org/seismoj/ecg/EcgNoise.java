package org.seismoj.ecg;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.seismoj.base.Message;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Signal;
import org.seismoj.stats.Quantiles;

/** Tells when an ECG is so noisy that its R times cannot be trusted to a few milliseconds. */
public final class EcgNoise {
  /** Beats are sampled in runs, so that little of a long ECG has to be filtered. */
  private static final int RUNS = 6;

  private static final int RUN_BEATS = 12;
  private static final double REACH_S = 0.1;
  private static final double RATE_HZ = 200;

  /** Real leads in which R could be timed well reach 0.96 or more; those in which not, 0.91. */
  private static final double LEAST_LIKENESS = 0.93;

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

  /**
   * The median of beats' correlation with the next or, for bigeminy, the one after; NaN with few.
   */
  static double likeness(Signal ecg, double[] rS) {
    int count = (int) (2 * REACH_S * RATE_HZ) + 1;
    int runs = Math.min(RUNS, rS.length / RUN_BEATS);
    var likeness = DoubleStream.builder();
    for (int run = 0; run < runs; run++) {
      int first = (int) ((long) run * rS.length / runs);
      double[][] complexes = new double[RUN_BEATS][];
      Arrays.setAll(
          complexes,
          k ->
              ecg.window(rS[first + k] - 2 * REACH_S, rS[first + k] + 2 * REACH_S)
                  .resampled(rS[first + k] - REACH_S, RATE_HZ, count)
                  .values());
      for (int k = 0; k + 2 < RUN_BEATS; k++) {
        likeness.add(
            Math.max(
                Correlation.pearson(complexes[k], 0, complexes[k + 1], 0, count),
                Correlation.pearson(complexes[k], 0, complexes[k + 2], 0, count)));
      }
    }
    return Quantiles.median(likeness.build().toArray());
  }
}
