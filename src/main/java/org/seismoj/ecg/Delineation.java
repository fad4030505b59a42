package org.seismoj.ecg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Numbers;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.signal.Band;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * Finds the waves around R. Which wave is which is decided on the average of a {@link BeatFamily},
 * where noise is low. Each member takes its {@link QrsStart} from there, since that keeps its
 * distance from R, and has its T end measured on its own signal by the {@link Trapezium}.
 */
public final class Delineation {
  private static final double LEAST_RATE_HZ = 120;

  private static final double BLOCK_S = 300;

  /** With less than these, R's ringing passes for a Q wave, and the onset comes 20-90 ms early. */
  private static final double LEAST_RATE_FOR_Q_HZ = 80;

  private static final double LEAST_EDGE_FOR_Q_HZ = 30;

  /** The high-pass settles within so many periods of its edge. */
  private static final double SETTLING_PERIODS = 3;

  private static final double LONGEST_MARGIN_S = 60;

  /** Enough beats to average noise away, and few enough to follow the rate and the posture. */
  private static final int GROUP_BEATS = 40;

  /** A T wave under this share of the QRS complex's height has no end to speak of. */
  private static final double FLAT = 0.015;

  /** A beat's T wave must correlate this well with its family's. */
  private static final double LEAST_LIKENESS = 0.6;

  /** The interval assumed after the last beat, if it has no neighbour at all. */
  private static final double LONE_INTERVAL_S = 1;

  /** What became of a beat's T wave. */
  private enum Verdict {
    FOUND(""),
    FLAT("the T wave is too flat"),
    NOISY("the T wave is lost in noise"),
    UNENDING("the T wave does not end before the next beat"),
    DAMAGED("the ECG is missing during the T wave");

    private final String reason;

    Verdict(String reason) {
      this.reason = reason;
    }
  }

  /** The waves of an averaged ECG, in ms after R; NaN where one was not found. */
  public record Averaged(double qOnsetMs, double tEndMs) {}

  private final double[] rS;
  private final double[] qOnsetS;
  private final double[] qPeakS;
  private final double[] tEndS;
  private final Verdict[] verdicts;

  private Delineation(double[] rS) {
    this.rS = rS;
    qOnsetS = Signals.missing(rS.length);
    qPeakS = qOnsetS.clone();
    tEndS = qOnsetS.clone();
    verdicts = new Verdict[rS.length];
    Arrays.fill(verdicts, Verdict.DAMAGED);
  }

  /**
   * The waves of every beat of an unfiltered ECG, as seen through the given band-pass. The T wave
   * is readable if it has an end in half of the beats.
   *
   * @param rS rising; they need not come from {@link RPeaks}, nor lie within the ECG
   */
  public static EcgWaves ofBeats(Signal ecg, Band band, int order, double[] rS, Progress progress) {
    var waves = new Delineation(rS);
    int blocks = (int) Math.ceil((ecg.endS() - ecg.startS()) / BLOCK_S);
    Parallel.forEach(
        "Finding ECG waves", blocks, progress, i -> waves.inBlock(ecg, band, order, i));
    if (whyNoQ(ecg.rateHz(), band).isPresent()) {
      Arrays.fill(waves.qOnsetS, Double.NaN);
      Arrays.fill(waves.qPeakS, Double.NaN);
    }
    return new EcgWaves(waves.qOnsetS, waves.qPeakS, waves.tEndS, waves.whyNoT());
  }

  /** Why an ECG at this rate and in this band cannot show where QRS begins; empty if it can. */
  public static Optional<String> whyNoQ(double rateHz, Band band) {
    if (rateHz < LEAST_RATE_FOR_Q_HZ) {
      return Optional.of("the ECG's rate is under " + Numbers.brief(LEAST_RATE_FOR_Q_HZ) + " Hz");
    }
    return band.highHz() < LEAST_EDGE_FOR_Q_HZ
        ? Optional.of("the ECG's band ends under " + Numbers.brief(LEAST_EDGE_FOR_Q_HZ) + " Hz")
        : Optional.empty();
  }

  /** The waves of an averaged ECG whose time 0 is R; {@code rrMs} may be NaN. */
  public static Averaged ofAverage(Trace ecg, double rrMs) {
    double intervalS = Double.isNaN(rrMs) ? LONE_INTERVAL_S : rrMs / 1000;
    Trace beat = EcgBlock.read(ecg, -BeatFamily.BEFORE_S, BeatFamily.AFTER_S, ecg.rateHz()).trace();
    QrsStart start = QrsStart.of(beat);
    var smooth = Trapezium.smoothed(beat);
    double endS =
        TWave.of(beat, start, intervalS, intervalS)
            .filter(wave -> !isFlat(wave, beat))
            .map(wave -> Trapezium.endS(smooth, 0, wave, intervalS - TWave.NEXT_QRS_S))
            .orElse(Double.NaN);
    return new Averaged(1000 * start.onsetS(), 1000 * endS);
  }

  private void inBlock(Signal ecg, Band band, int order, int block) {
    double fromS = ecg.startS() + block * BLOCK_S;
    int from = Sorted.firstFrom(rS, fromS);
    int to = Sorted.firstFrom(rS, Math.min(ecg.endS(), ecg.startS() + (block + 1) * BLOCK_S));
    if (to == from) return;
    double marginS = 1 + Math.min(LONGEST_MARGIN_S, SETTLING_PERIODS / band.lowHz());
    double leastRateHz = Math.max(LEAST_RATE_HZ, Math.min(ecg.rateHz(), 3 * band.highHz()));
    EcgBlock stretch = EcgBlock.read(ecg, rS[from] - marginS, rS[to - 1] + marginS, leastRateHz);
    Trace trace = stretch.trace();
    if (!band.fits(trace.rateHz())) return;
    Butterworth.bandPass(band, order, trace.rateHz())
        .applyInPlace(trace.values(), trace.values().length);
    Trace smooth = Trapezium.smoothed(trace);
    int groups = Math.max(1, (to - from) / GROUP_BEATS);
    for (int g = 0; g < groups; g++) {
      int first = from + (int) (g * (long) (to - from) / groups);
      int last = from + (int) ((g + 1L) * (to - from) / groups);
      double usualS = medianIntervalS(last - first, n -> first + n);
      for (BeatFamily family : BeatFamily.among(trace, rS, first, last)) {
        inFamily(family, usualS, stretch, smooth);
      }
    }
  }

  private void inFamily(BeatFamily family, double usualS, EcgBlock stretch, Trace smooth) {
    Trace template = family.template();
    QrsStart start = QrsStart.of(template);
    TWave wave =
        TWave.of(
                template,
                start,
                medianIntervalS(family.beats().length, n -> family.beats()[n]),
                usualS)
            .orElse(null);
    boolean flat = wave != null && isFlat(wave, template);
    Trace smoothTemplate = Trapezium.smoothed(template);
    for (int b : family.beats()) {
      if (stretch.isSound(rS[b] + start.onsetS(), rS[b])) {
        qOnsetS[b] = rS[b] + start.onsetS();
        qPeakS[b] = rS[b] + start.peakS();
      }
      if (wave == null || flat) {
        verdicts[b] = flat ? Verdict.FLAT : Verdict.UNENDING;
      } else {
        verdicts[b] = findTEnd(b, wave, smoothTemplate, stretch, smooth);
      }
    }
  }

  private Verdict findTEnd(int b, TWave wave, Trace template, EcgBlock stretch, Trace smooth) {
    double endS = Trapezium.endS(smooth, rS[b], wave, rS[b] + intervalS(b) - TWave.NEXT_QRS_S);
    double untilS = Double.isNaN(endS) ? rS[b] + wave.beyondS() : endS;
    if (!stretch.isSound(rS[b] + wave.peakS(), untilS)) return Verdict.DAMAGED;
    if (Double.isNaN(endS)) return Verdict.UNENDING;
    int from = (int) template.indexAt(wave.peakS());
    int count =
        (int) template.indexAt(Math.min(wave.beyondS(), intervalS(b) - TWave.NEXT_QRS_S)) - from;
    int own = (int) Math.round(smooth.indexAt(rS[b] + template.timeAt(from)));
    double likeness = Correlation.pearson(template.values(), from, smooth.values(), own, count);
    if (!(likeness > LEAST_LIKENESS)) return Verdict.NOISY;
    tEndS[b] = endS;
    return Verdict.FOUND;
  }

  private static boolean isFlat(TWave wave, Trace beat) {
    double[] qrs = beat.window(-QrsLobes.REACH_S, QrsLobes.REACH_S).values();
    return wave.height() < FLAT * EcgBlock.span(qrs, 0, qrs.length - 1);
  }

  /** The time to the next beat; for the last one, the time since the one before. */
  private double intervalS(int b) {
    if (rS.length < 2) return LONE_INTERVAL_S;
    return b + 1 < rS.length ? rS[b + 1] - rS[b] : rS[b] - rS[b - 1];
  }

  private double medianIntervalS(int count, IntUnaryOperator beat) {
    double[] intervalsS = new double[count];
    Arrays.setAll(intervalsS, n -> intervalS(beat.applyAsInt(n)));
    return Quantiles.inPlace(intervalsS, count, 0.5);
  }

  /** The commonest failure, if most beats have one. */
  private @Nullable String whyNoT() {
    int[] counts = new int[Verdict.values().length];
    for (Verdict verdict : verdicts) counts[verdict.ordinal()]++;
    if (2 * counts[Verdict.FOUND.ordinal()] >= rS.length) return null;
    return Arrays.stream(Verdict.values())
        .filter(verdict -> verdict != Verdict.FOUND)
        .max(Comparator.comparingInt(verdict -> counts[verdict.ordinal()]))
        .orElseThrow()
        .reason;
  }
}
