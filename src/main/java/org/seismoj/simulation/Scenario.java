package org.seismoj.simulation;

import java.time.LocalDateTime;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.Posture;
import org.seismoj.signal.TimeRanges.Range;
import org.seismoj.stats.ClockHours;

/**
 * What is to be simulated. Start from {@link #of} and change what matters; equal scenarios give
 * equal samples. A field changes only on the copy that a {@code with} method is about to return.
 */
public final class Scenario implements Cloneable {
  /** The ECG's usual noise. Like the acceleration's, it is white, and this is its deviation. */
  public static final double ECG_NOISE_MV = 0.01;

  private static final LocalDateTime START = LocalDateTime.of(2025, 1, 6, 8, 0);

  final double durationS;
  long seed = 1;
  Behaviour behaviour = Behaviour.RESTING;

  double rateBpm = 70;
  double dailyShare;
  double dailyPeakH;
  double breathsPerMin = 14;
  double ectopicShare;
  boolean fibrillation;

  Site site = Site.STERNUM;
  @Nullable ValveTimes valves;
  double tWaveMv = 0.3;

  double ecgHz = 500;
  double motionHz = 500;
  boolean gyroscope = true;
  double ecgNoiseMv = ECG_NOISE_MV;
  double accNoiseMg = 0.4;

  private Scenario(double durationS) {
    this.durationS = durationS;
  }

  /** Supine and still from 08:00, at 70 bpm; an ECG and six sternal axes, all at 500 Hz. */
  public static Scenario of(double durationS) {
    return new Scenario(durationS);
  }

  /** The sample recording: a minute at rest, with one short movement. */
  public static Scenario sample() {
    return of(60).withMovement(41, 44);
  }

  /** Daily life with a wearable: ECG at 1024 Hz, motion at 64 Hz, and a 24-hour rhythm. */
  public static Scenario wearable(double durationS, long seed) {
    return of(durationS)
        .withSeed(seed)
        .withRates(1024, 64)
        .withDailyRhythm(0.14, 4)
        .withDailyLife();
  }

  /** Draws the beats. Samples are computed only as they are read. */
  public Simulation simulate() {
    Truth truth = new Heart(this).beat();
    return new Simulation(new Instrument(this, truth).record(), truth);
  }

  /** The clock time of time 0. */
  public LocalDateTime start() {
    return START;
  }

  public Scenario withSeed(long newSeed) {
    return with(s -> s.seed = newSeed);
  }

  public Scenario withHeartRate(double bpm) {
    return with(s -> s.rateBpm = bpm);
  }

  /**
   * The intervals follow a 24-hour cosine of this share of their mean, and are longest at this
   * clock hour. Ejection lengthens with them, and the SCG is weakest when they are longest.
   */
  public Scenario withDailyRhythm(double share, double peakH) {
    return with(s -> s.dailyShare = share).with(s -> s.dailyPeakH = peakH);
  }

  /** Breathing moves the baselines, intervals, valve times and amplitudes; 0 holds the breath. */
  public Scenario withBreathing(double perMin) {
    return with(s -> s.breathsPerMin = perMin);
  }

  /** This share of the beats is premature and ventricular. */
  public Scenario withEctopicBeats(double share) {
    return with(s -> s.ectopicShare = share);
  }

  /** Independent intervals, and fibrillatory waves in place of P waves. */
  public Scenario withFibrillation() {
    return with(s -> s.fibrillation = true);
  }

  public Scenario withSite(Site newSite) {
    return with(s -> s.site = newSite);
  }

  /** The mean valve times at the mean heart rate, in place of the site's typical ones. */
  public Scenario withValveTimes(ValveTimes times) {
    return with(s -> s.valves = times);
  }

  /** The T wave's height, beside an R wave of 1.1 mV; a negative one inverts it. */
  public Scenario withTWave(double heightMv) {
    return with(s -> s.tWaveMv = heightMv);
  }

  /** Adds a bout of movement, which buries the SCG and disturbs the ECG. */
  public Scenario withMovement(double fromS, double toS) {
    return with(s -> s.behaviour = behaviour.moving(new Range(fromS, toS)));
  }

  /** Adds a change of posture, which is a movement of 3 s unless it is at time 0. */
  public Scenario withPosture(double fromS, Posture posture) {
    return with(s -> s.behaviour = behaviour.turning(new Behaviour.Turn(fromS, posture)));
  }

  /**
   * Replaces movements and postures by ones drawn from the present seed and start: upright and
   * often moving by day, lying and turning now and then from 23:00 to 07:00.
   */
  public Scenario withDailyLife() {
    return with(s -> s.behaviour = Behaviour.dailyLife(this));
  }

  public Scenario withRates(double newEcgHz, double newMotionHz) {
    return with(s -> s.ecgHz = newEcgHz).with(s -> s.motionHz = newMotionHz);
  }

  public Scenario withNoise(double ecgMv, double accMg) {
    return with(s -> s.ecgNoiseMv = ecgMv).with(s -> s.accNoiseMg = accMg);
  }

  public Scenario withoutEcg() {
    return with(s -> s.ecgHz = 0);
  }

  public Scenario withoutGyroscope() {
    return with(s -> s.gyroscope = false);
  }

  /** The clock hour of a time, from 0 to 24. */
  double hourAt(double timeS) {
    return ClockHours.wrap(ClockHours.of(START) + timeS / 3600);
  }

  /** How full the lungs are, from −1 to 1. */
  double breathAt(double timeS) {
    double breaths = timeS * breathsPerMin / 60;
    return breaths == 0
        ? 0
        : Math.sin(2 * Math.PI * (breaths + 0.2 * Noise.smooth(seed, breaths / 3)));
  }

  private Scenario with(Consumer<Scenario> change) {
    try {
      var copy = (Scenario) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
