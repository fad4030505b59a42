package org.seismoj.point.model;

import static org.seismoj.point.model.Evidence.R;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.point.Choice;
import org.seismoj.point.Curve;
import org.seismoj.point.Fiducial;
import org.seismoj.point.NormalTimes;
import org.seismoj.signal.Peaks;

/** What the model makes of an averaged beat. Times count from the beat's anchor. */
public final class Reading {
  /** Assumed where gaps leave no interval. */
  private static final double RESTING_RR_MS = 850;

  /** Without an ECG the anchor lies in the first sound, so R lies within this stretch. */
  private static final double EARLIEST_R_MS = -176;

  private static final double LATEST_R_MS = 24;

  /** In standard errors of the average; one of noise stays far below. */
  private static final double LEAST_CLARITY = 3;

  private static final double SHORTEST_EJECTION_MS = 70;

  /** Log odds against each deviation from the normal ejection time, which is for lying people. */
  private static final double EJECTION_WEIGHT_LYING = 3.5;

  private static final double EJECTION_WEIGHT = 1;
  private static final double EJECTION_DEVIATION_MS = 30;

  /** S2 has its own term for the rate, so this only breaks a tie between faint waves. */
  private static final double EJECTION_SHARE_FOR_S2 = 0.3;

  /** Of the steepest slope after R: with a timely ECG, none before R has passed 0.75. */
  private static final double SHAKEN_SHARE = 0.85;

  /** An ECG whose R lies this near where the SCG puts it is in time. */
  private static final double IN_TIME_MS = 16;

  /** Log odds by which the SCG must put R elsewhere before the ECG is called delayed. */
  private static final double DELAY_LOG_ODDS = 4.5;

  private final AveragedBeat average;
  private final Curve scg;
  private final BeatCurves curves;

  private final EcgTimes ecg;
  private final boolean lying;
  private final boolean clear;
  private final double[] candidatesMs;
  private final Weights weights;
  private final Odds odds;
  private final double ecgDelayMs;

  /** The probability of each time of R, with all that is known. */
  private final double[] sharesOfR;

  private final double[] sharesOfAo;

  private Reading(
      AveragedBeat average,
      BeatCurves curves,
      EcgTimes ecg,
      boolean lying,
      boolean trusted,
      Weights weights) {
    this.lying = lying;
    this.weights = weights;
    this.average = average;
    scg = Curve.of(average.scg());
    clear = isClear(average);
    this.curves = curves;

    this.ecg = ecg;
    var evidence = new Evidence(scg, curves, rrMs(average), ecg.tPeakMs());
    candidatesMs = evidence.candidates.stream().mapToDouble(Systole::aoMs).toArray();
    odds = Odds.of(evidence, weights);
    boolean noEcg = Double.isNaN(ecg.rMs());
    boolean judged = !noEcg && !trusted && clear;
    boolean early = judged && shakesBeforeR();
    boolean delayed = early || (judged && logOddsOfDelay() > DELAY_LOG_ODDS);
    sharesOfR = odds.logR().clone();
    for (int r = 0; r < sharesOfR.length; r++) {
      boolean possible =
          noEcg
              ? R.at(r) >= EARLIEST_R_MS && R.at(r) <= LATEST_R_MS
              : delayed || r == R.nearest(ecg.rMs());
      if (!possible || (early && R.at(r) > ecg.rMs() - 2 * IN_TIME_MS)) {
        sharesOfR[r] = Double.NEGATIVE_INFINITY;
      }
    }
    Odds.toShares(sharesOfR);
    sharesOfAo = new double[candidatesMs.length];
    Arrays.setAll(sharesOfAo, this::aoOdds);
    Odds.normalise(sharesOfAo);
    ecgDelayMs = delayed ? ecg.rMs() - R.at(Peaks.highest(sharesOfR, 0, sharesOfR.length)) : 0;
  }

  /** For a recording's own averaged beat. It judges whether the ECG is in time. */
  public static Reading of(
      AveragedBeat average, BeatCurves curves, boolean fromEcg, boolean lying) {
    EcgTimes ecg = fromEcg ? EcgTimes.of(average.ecg(), rrMs(average)) : EcgTimes.NONE;
    return new Reading(average, curves, ecg, lying, false, Weights.FITTED);
  }

  /** For a further average of the same recording, whose ECG is as late as this one's. */
  public Reading ofRelative(AveragedBeat other, BeatCurves itsCurves, boolean itsLying) {
    var itsEcg = new EcgTimes(ecg.rMs() - ecgDelayMs, Double.NaN);
    return new Reading(other, itsCurves, itsEcg, itsLying, true, weights);
  }

  /** By another fit, such as one that has not seen this person. */
  Reading by(Weights other) {
    return new Reading(average, curves, ecg, lying, false, other);
  }

  static double rrMs(AveragedBeat average) {
    return Double.isNaN(average.rrMs()) ? RESTING_RR_MS : average.rrMs();
  }

  public AveragedBeat average() {
    return average;
  }

  /** Whether the beats share a vibration at all. */
  public boolean isClear() {
    return clear;
  }

  static boolean isClear(AveragedBeat average) {
    Curve scg = Curve.of(average.scg());
    Curve spread = Curve.of(average.spread());
    for (int ms = -200; ms <= 150; ms += 25) {
      double error = spread.rms(ms, ms + 150) / Math.sqrt(average.beats());
      if (scg.rms(ms, ms + 150) >= LEAST_CLARITY * error) return true;
    }
    return false;
  }

  public Curve scg() {
    return scg;
  }

  public double rrMs() {
    return rrMs(average);
  }

  /** Roughly how late the ECG is beside the SCG; 0 if it seems in time, or there is none. */
  public double ecgDelayMs() {
    return ecgDelayMs;
  }

  /**
   * The ventricles cannot shake the chest while they are still being excited; the atria are done by
   * then.
   */
  private boolean shakesBeforeR() {
    Curve steepness = scg.slope().map(Math::abs);
    double rMs = ecg.rMs();
    return steepness.max(rMs - 40, rMs + 4) >= SHAKEN_SHARE * steepness.max(rMs + 5, rMs + 150);
  }

  double logOddsOfDelay() {
    return odds.logRWithin(R.firstMs(), R.at(R.count()))
        - odds.logRWithin(ecg.rMs() - IN_TIME_MS, ecg.rMs() + IN_TIME_MS);
  }

  /** How much better the beat fits upside down; NaN without a timely ECG. */
  public double logOddsOfFlip() {
    if (Double.isNaN(ecg.rMs()) || ecgDelayMs != 0) return Double.NaN;
    var flipped = new Evidence(scg.negated(), curves.flipped(), rrMs(), ecg.tPeakMs());
    int r = R.nearest(ecg.rMs());
    return Odds.of(flipped, weights).logR()[r] - odds.logR()[r];
  }

  /** The peaks that may be AO. */
  public double[] candidatesMs() {
    return candidatesMs;
  }

  /** The log probability that AO is the candidate at a time. */
  public double logAo(double candidateMs) {
    return Math.log(sharesOfAo[Arrays.binarySearch(candidatesMs, candidateMs)]);
  }

  /** AO; {@code bonus} adds log odds by time. It is less sure if the ECG may be out of step. */
  public Fiducial ao(DoubleUnaryOperator bonus) {
    Fiducial ao = Choice.among(candidatesMs, t -> logAo(t) + bonus.applyAsDouble(t));
    if (!ao.isFound() || Double.isNaN(ecg.rMs()) || ecgDelayMs != 0) return ao;
    double oddsOfDelay = Math.exp(Math.min(0, logOddsOfDelay() - DELAY_LOG_ODDS + 1));
    return Fiducial.at(ao.timeMs(), ao.confidence() / (1 + oddsOfDelay));
  }

  /** When the valve closes, if AO is the wave at a time; which may be NaN, or no candidate. */
  public Closure closure(double aoMs) {
    for (int a = 0; a < candidatesMs.length; a++) {
      boolean same = Math.abs(candidatesMs[a] - aoMs) <= Choice.SAME_WAVE_MS / 2;
      if (same && sharesOfAo[a] > 0) {
        double ao = candidatesMs[a];
        return new Closure(s2Odds(a)).given(t -> EJECTION_SHARE_FOR_S2 * ejectionLogOdds(t - ao));
      }
    }
    return new Closure(s2Odds(-1));
  }

  /** The odds of each time of S2 together with a candidate for AO; with any, if that is -1. */
  private double[] s2Odds(int a) {
    double[] s2 = new double[Evidence.S2.count()];
    for (int r = 0; r < sharesOfR.length; r++) {
      double share = sharesOfR[r] * (a < 0 ? 1 : odds.aoByR()[r][a]);
      double[] afterR = odds.s2ByR()[r];
      for (int d = 0; share > 0 && d < afterR.length; d++) {
        s2[Evidence.s2Index(r, d)] += share * afterR[d];
      }
    }
    if (a >= 0) Arrays.fill(s2, 0, Evidence.S2.nearest(candidatesMs[a] + SHORTEST_EJECTION_MS), 0);
    return s2;
  }

  /**
   * AO and the wave of rapid ejection can look alike, and the normal ejection time tells them
   * apart. It holds only at rest, so it fades out from 70 to 92 bpm.
   */
  private double ejectionLogOdds(double ejectionMs) {
    double bpm = 60_000 / rrMs();
    double normalMs =
        (NormalTimes.of(bpm, true).lvetMs() + NormalTimes.of(bpm, false).lvetMs()) / 2;
    double atRest = Math.max(0, Math.min(1, (rrMs() - 650) / 200));
    double weight = atRest * (lying ? EJECTION_WEIGHT_LYING : EJECTION_WEIGHT);
    return -weight * Choice.surprise((ejectionMs - normalMs) / EJECTION_DEVIATION_MS);
  }

  private double aoOdds(int a) {
    double[] s2 = s2Odds(a);
    double sum = 0;
    for (int s = 0; s < s2.length; s++) {
      if (s2[s] > 0) sum += s2[s] * Math.exp(ejectionLogOdds(Evidence.S2.at(s) - candidatesMs[a]));
    }
    return sum;
  }
}
