package org.seismoj.ecg;

import java.util.Arrays;
import java.util.List;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.signal.Signal;

/**
 * Finds R peaks, in a lead of either polarity and any scale.
 *
 * <p>The ECG is cut into blocks on a fixed grid. In each, the peaks of a Pan-Tompkins envelope are
 * the {@link QrsCandidates}. The {@link QrsSequence} of them is chosen first by size, then again
 * with the {@link QrsScores} of the beats found so far. The {@link NoiseGate} drops what was picked
 * from noise, and {@link QrsApexes} times each beat on the same wave.
 */
public final class RPeaks {
  /** The QRS band needs no more, and mains hum of 60 Hz is not yet aliased into it. */
  private static final double WORKING_RATE_HZ = 120;

  /** Below this rate a QRS complex falls between samples. */
  private static final double LOWEST_RATE_HZ = 25;

  private static final double BLOCK_S = 300;

  /** Enough beats beyond a block for its two neighbours to agree on those at the border. */
  private static final double MARGIN_S = 15;

  private static final int REFINEMENTS = 2;

  /** Two times closer than this are one beat, seen from two blocks. */
  private static final double SAME_BEAT_S = 0.1;

  private RPeaks() {}

  /**
   * The rising times of the R peaks of an unfiltered ECG, finer than a sample. There are none where
   * it is missing, flat, saturated or only noise. The negated ECG gives exactly the same times.
   */
  public static double[] detect(Signal ecg, Progress progress) {
    if (ecg.rateHz() < LOWEST_RATE_HZ) return new double[0];
    int count = (int) Math.ceil((ecg.endS() - ecg.startS()) / BLOCK_S);
    return joined(ecg, Parallel.map("Finding R peaks", count, progress, i -> inBlock(ecg, i)));
  }

  private static QrsApexes inBlock(Signal ecg, int block) {
    double fromS = Math.max(startS(ecg, block) - MARGIN_S, ecg.startS() - QrsCandidates.BORDER_S);
    double toS = Math.min(startS(ecg, block + 1) + MARGIN_S, ecg.endS() + QrsCandidates.BORDER_S);
    if (ecg.isKnownEmpty((long) ecg.indexAt(fromS), (long) ((toS - fromS) * ecg.rateHz()) + 2)) {
      return new QrsApexes(new double[0], new double[0], 0);
    }
    var candidates = new QrsCandidates(EcgBlock.read(ecg, fromS, toS, WORKING_RATE_HZ));
    int[] beats = QrsSequence.of(candidates, QrsScores.bySize(candidates));
    for (int pass = 0; pass < REFINEMENTS && beats.length > 2; pass++) {
      int[] before = beats;
      beats = QrsSequence.of(candidates, QrsScores.against(candidates, before));
      if (Arrays.equals(beats, before)) break;
    }
    return QrsApexes.of(candidates, NoiseGate.passed(candidates, beats));
  }

  private static double[] joined(Signal ecg, List<QrsApexes> blocks) {
    double prevailing = blocks.stream().mapToDouble(b -> b.preference() * b.upS().length).sum();
    double[] rS = new double[blocks.stream().mapToInt(b -> b.upS().length).sum()];
    int count = 0;
    for (int block = 0; block < blocks.size(); block++) {
      double fromS = Math.max(ecg.startS(), startS(ecg, block) - SAME_BEAT_S);
      double toS = Math.min(ecg.endS(), startS(ecg, block + 1));
      for (double timeS : blocks.get(block).rS(prevailing)) {
        boolean isNew = count == 0 || timeS > rS[count - 1] + SAME_BEAT_S;
        if (isNew && timeS >= fromS && timeS < toS) rS[count++] = timeS;
      }
    }
    return Arrays.copyOf(rS, count);
  }

  private static double startS(Signal ecg, int block) {
    return ecg.startS() + block * BLOCK_S;
  }
}
