package org.seismoj.simulation;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.Posture;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.signal.TimeRanges.Range;
import org.seismoj.stats.ClockHours;

/**
 * What is to be simulated. Start from {@link #of} and change what matters; equal scenarios give
 * equal samples.
 *
 * @param start the clock time of time 0
 */
public record Scenario(
    double durationS,
    long seed,
    LocalDateTime start,
    Rhythm rhythm,
    Shape shape,
    Behaviour behaviour,
    Sensors sensors) {
  private static final double LONGEST_S = 100 * 86_400;

  /**
   * When the heart beats.
   *
   * @param dailyShare the amplitude of the interval's 24-hour cosine, as a share of its mean
   * @param dailyPeakH the clock hour of the longest intervals
   * @param breathsPerMin 0 holds the breath
   * @param ectopicShare the share of beats that are premature and ventricular
   */
  public record Rhythm(
      double rateBpm,
      double dailyShare,
      double dailyPeakH,
      double breathsPerMin,
      double ectopicShare,
      boolean fibrillation) {
    public Rhythm {
      require("the heart rate in bpm", rateBpm, 20, 300);
      require("the daily rhythm's share", dailyShare, 0, 0.5);
      require("the daily rhythm's peak hour", dailyPeakH, 0, 24);
      require("the breaths per minute", breathsPerMin, 0, 60);
      require("the share of ectopic beats", ectopicShare, 0, 0.5);
    }
  }

  /**
   * What a beat looks like.
   *
   * @param valves the mean valve times at the mean heart rate; null for the site's typical ones
   * @param tWaveMv the T wave's height, beside an R wave of 1.1 mV; negative inverts it
   */
  public record Shape(Site site, @Nullable ValveTimes valves, double tWaveMv) {
    public Shape {
      require("the T wave in mV", tWaveMv, -5, 5);
    }
  }

  /**
   * What records the heart. Noise is white, and given as its standard deviation.
   *
   * @param ecgHz 0 for no ECG
   */
  public record Sensors(
      double ecgHz, double motionHz, boolean gyroscope, double ecgNoiseMv, double accNoiseMg) {
    public Sensors {
      if (ecgHz != 0) require("the ECG's rate in Hz", ecgHz, 10, 50_000);
      require("the motion rate in Hz", motionHz, 10, 50_000);
      require("the ECG's noise in mV", ecgNoiseMv, 0, 10);
      require("the acceleration's noise in mg", accNoiseMg, 0, 1000);
    }
  }

  public Scenario {
    require("the duration in s", durationS, 1, LONGEST_S);
  }

  /** Supine and still from 08:00, at 70 bpm; an ECG and six sternal axes, all at 500 Hz. */
  public static Scenario of(double durationS) {
    return new Scenario(
        durationS,
        1,
        LocalDateTime.of(2025, 1, 6, 8, 0),
        new Rhythm(70, 0, 4, 14, 0, false),
        new Shape(Site.STERNUM, null, 0.3),
        Behaviour.RESTING,
        new Sensors(500, 500, true, 0.01, 0.4));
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

  public Scenario withSeed(long newSeed) {
    return new Scenario(durationS, newSeed, start, rhythm, shape, behaviour, sensors);
  }

  public Scenario withHeartRate(double bpm) {
    Rhythm r = rhythm;
    return with(
        new Rhythm(
            bpm, r.dailyShare, r.dailyPeakH, r.breathsPerMin, r.ectopicShare, r.fibrillation));
  }

  /** Ejection lengthens with the intervals, and the SCG is weakest when they are longest. */
  public Scenario withDailyRhythm(double share, double peakH) {
    Rhythm r = rhythm;
    return with(
        new Rhythm(r.rateBpm, share, peakH, r.breathsPerMin, r.ectopicShare, r.fibrillation));
  }

  /** Breathing moves the baselines, the intervals, the valve times and the amplitudes. */
  public Scenario withBreathing(double perMin) {
    Rhythm r = rhythm;
    return with(
        new Rhythm(r.rateBpm, r.dailyShare, r.dailyPeakH, perMin, r.ectopicShare, r.fibrillation));
  }

  public Scenario withEctopicBeats(double share) {
    Rhythm r = rhythm;
    return with(
        new Rhythm(r.rateBpm, r.dailyShare, r.dailyPeakH, r.breathsPerMin, share, r.fibrillation));
  }

  /** Independent intervals, and fibrillatory waves in place of P waves. */
  public Scenario withFibrillation() {
    Rhythm r = rhythm;
    return with(
        new Rhythm(r.rateBpm, r.dailyShare, r.dailyPeakH, r.breathsPerMin, r.ectopicShare, true));
  }

  public Scenario withSite(Site site) {
    return with(new Shape(site, shape.valves, shape.tWaveMv));
  }

  public Scenario withValveTimes(ValveTimes valves) {
    return with(new Shape(shape.site, valves, shape.tWaveMv));
  }

  public Scenario withTWave(double heightMv) {
    return with(new Shape(shape.site, shape.valves, heightMv));
  }

  /** Adds a bout of movement, which buries the SCG and disturbs the ECG. */
  public Scenario withMovement(double fromS, double toS) {
    return with(behaviour.moving(new Range(fromS, toS)));
  }

  /** Adds a change of posture, which is a movement of 3 s unless it is at time 0. */
  public Scenario withPosture(double fromS, Posture posture) {
    return with(behaviour.turning(new Behaviour.Turn(fromS, posture)));
  }

  /**
   * Replaces movements and postures by ones drawn from the present seed and start: upright and
   * often moving by day, lying and turning now and then from 23:00 to 07:00.
   */
  public Scenario withDailyLife() {
    return with(Behaviour.dailyLife(this));
  }

  public Scenario withRates(double ecgHz, double motionHz) {
    return with(
        new Sensors(ecgHz, motionHz, sensors.gyroscope, sensors.ecgNoiseMv, sensors.accNoiseMg));
  }

  public Scenario withNoise(double ecgMv, double accMg) {
    return with(new Sensors(sensors.ecgHz, sensors.motionHz, sensors.gyroscope, ecgMv, accMg));
  }

  public Scenario withoutEcg() {
    return withRates(0, sensors.motionHz);
  }

  public Scenario withoutGyroscope() {
    return with(
        new Sensors(
            sensors.ecgHz, sensors.motionHz, false, sensors.ecgNoiseMv, sensors.accNoiseMg));
  }

  /** The clock hour of a time, from 0 to 24. */
  double hourAt(double timeS) {
    return ClockHours.wrap(ClockHours.of(start) + timeS / 3600);
  }

  /** How full the lungs are, from −1 to 1. */
  double breathAt(double timeS) {
    double breaths = timeS * rhythm.breathsPerMin / 60;
    return breaths == 0
        ? 0
        : Math.sin(2 * Math.PI * (breaths + 0.2 * Noise.smooth(seed, breaths / 3)));
  }

  private Scenario with(Rhythm changed) {
    return new Scenario(durationS, seed, start, changed, shape, behaviour, sensors);
  }

  private Scenario with(Shape changed) {
    return new Scenario(durationS, seed, start, rhythm, changed, behaviour, sensors);
  }

  private Scenario with(Behaviour changed) {
    return new Scenario(durationS, seed, start, rhythm, shape, changed, sensors);
  }

  private Scenario with(Sensors changed) {
    return new Scenario(durationS, seed, start, rhythm, shape, behaviour, changed);
  }

  private static void require(String what, double value, double least, double most) {
    if (!(least <= value && value <= most)) {
      throw new InputException(
          what
              + " must be from "
              + Numbers.brief(least)
              + " to "
              + Numbers.brief(most)
              + ", not "
              + value);
    }
  }
}
