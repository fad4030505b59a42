package org.seismoj.simulation;

import java.util.ArrayList;
import java.util.List;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;

/** Mixes the heart, the body and noise into a recording's channels. */
final class Instrument {
  /** The heart's vibration has next to nothing above half this rate. */
  private static final double ALIAS_FREE_HZ = 250;

  /** The other axes see the dorso-ventral vibration weaker and out of step: x, y, z. */
  private static final double[] ACC_GAIN = {0.25, -0.45, 1};

  private static final double[] ACC_LAG_S = {0.012, 0.007, 0};
  private static final double[] GYRO_DEG_S_PER_MG = {0.09, -0.13, 0.03};
  private static final double[] GYRO_LAG_S = {0.009, -0.004, 0.015};

  /** The gyroscope's noise, in deg/s for each mg of the accelerometer's. */
  private static final double GYRO_NOISE_PER_MG = 0.06;

  private static final double SHAKE_MG = 70;
  private static final double SHAKE_DEG_S = 8;
  private static final double SHAKE_MV = 0.07;
  private static final double WANDER_MV = 0.04;
  private static final double FIBRILLATION_MV = 0.035;

  private final Scenario scenario;
  private final Waveforms heart;
  private final BodyMotion body;

  Instrument(Scenario scenario, Truth truth) {
    this.scenario = scenario;
    heart = new Waveforms(scenario, truth);
    body = new BodyMotion(scenario, truth.movement());
  }

  Recording record() {
    var channels = new ArrayList<Channel>();
    if (scenario.ecgHz > 0) channels.add(ecg());
    for (int axis = 0; axis < 3; axis++) channels.add(acceleration(axis));
    for (int axis = 0; scenario.gyroscope && axis < 3; axis++) channels.add(rotation(axis));
    return new Recording("simulated", channels, scenario.start(), Device.UNKNOWN);
  }

  private Channel ecg() {
    long stream = stream(Role.ECG);
    double atrialMv = scenario.fibrillation ? FIBRILLATION_MV : 0;
    SignalPart baseline =
        SignalPart.slow(
            timeS ->
                WANDER_MV * scenario.breathAt(timeS)
                    + atrialMv * Noise.smooth(stream + 2, 13 * timeS));
    return channel(Role.ECG, Unit.MILLIVOLTS, SHAKE_MV, scenario.ecgNoiseMv, heart.ecg(), baseline);
  }

  private Channel acceleration(int axis) {
    Role role = Role.acceleration().get(axis);
    SignalPart beats = heart.vibration(ACC_GAIN[axis], ACC_LAG_S[axis]).bandLimited(ALIAS_FREE_HZ);
    return channel(role, Unit.MILLI_G, SHAKE_MG, scenario.accNoiseMg, beats, body.gravity(axis));
  }

  private Channel rotation(int axis) {
    Role role = Role.rotation().get(axis);
    SignalPart beats =
        heart.vibration(GYRO_DEG_S_PER_MG[axis], GYRO_LAG_S[axis]).bandLimited(ALIAS_FREE_HZ);
    double noise = GYRO_NOISE_PER_MG * scenario.accNoiseMg;
    return channel(role, Unit.DEGREES_PER_S, SHAKE_DEG_S, noise, beats);
  }

  private long stream(Role role) {
    return Noise.mix(Noise.mix(scenario.seed) + role.key().hashCode());
  }

  /** Every channel also has the shaking of movements, and white noise. */
  private Channel channel(Role role, Unit unit, double shake, double noise, SignalPart... own) {
    var all = new ArrayList<>(List.of(own));
    all.add(body.shaking(stream(role) + 1, shake));
    all.add(SignalPart.whiteNoise(stream(role), noise));
    double rateHz = role == Role.ECG ? scenario.ecgHz : scenario.motionHz;
    var sum = new Sum(rateHz, Math.round(scenario.durationS * rateHz), all);
    return new Channel(role.key(), role, unit, sum);
  }

  private record Sum(double rateHz, long length, List<SignalPart> sources) implements Signal {
    private static final int BLOCK = 1 << 13;

    @Override
    public void copy(long from, double[] into, int offset, int count) {
      for (int done = 0; done < count; done += BLOCK) {
        double[] block = new double[Math.min(BLOCK, count - done)];
        for (SignalPart source : sources) source.addTo(block, from + done, rateHz);
        System.arraycopy(block, 0, into, offset + done, block.length);
      }
    }

    @Override
    public TimeRanges gaps() {
      return TimeRanges.NONE;
    }
  }
}
