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
  private final Body body;

  Instrument(Scenario scenario, Truth truth) {
    this.scenario = scenario;
    heart = new Waveforms(scenario, truth);
    body = new Body(scenario, truth.movement());
  }

  Recording record() {
    var channels = new ArrayList<Channel>();
    if (scenario.ecgHz > 0) channels.add(ecg());
    for (int axis = 0; axis < 3; axis++) channels.add(acceleration(axis));
    for (int axis = 0; scenario.gyroscope && axis < 3; axis++) channels.add(rotation(axis));
    return new Recording(
        "simulated", channels, scenario.start(), Device.UNKNOWN, List.of(), List.of(), List.of());
  }

  private Channel ecg() {
    long stream = stream(Role.ECG);
    double atrialMv = scenario.fibrillation ? FIBRILLATION_MV : 0;
    Source baseline =
        Source.slow(
            timeS ->
                WANDER_MV * scenario.breathAt(timeS)
                    + atrialMv * Noise.smooth(stream + 2, 13 * timeS));
    return channel(
        Role.ECG,
        Unit.MILLIVOLTS,
        scenario.ecgHz,
        heart.ecg(),
        baseline,
        body.shaking(stream + 1, SHAKE_MV),
        Source.whiteNoise(stream, scenario.ecgNoiseMv));
  }

  private Channel acceleration(int axis) {
    Role role = Role.acceleration().get(axis);
    return channel(
        role,
        Unit.MILLI_G,
        scenario.motionHz,
        heart.vibration(ACC_GAIN[axis], ACC_LAG_S[axis]).bandLimited(ALIAS_FREE_HZ),
        body.gravity(axis),
        body.shaking(stream(role) + 1, SHAKE_MG),
        Source.whiteNoise(stream(role), scenario.accNoiseMg));
  }

  private Channel rotation(int axis) {
    Role role = Role.rotation().get(axis);
    return channel(
        role,
        Unit.DEGREES_PER_S,
        scenario.motionHz,
        heart.vibration(GYRO_DEG_S_PER_MG[axis], GYRO_LAG_S[axis]).bandLimited(ALIAS_FREE_HZ),
        body.shaking(stream(role) + 1, SHAKE_DEG_S),
        Source.whiteNoise(stream(role), GYRO_NOISE_PER_MG * scenario.accNoiseMg));
  }

  private long stream(Role role) {
    return Noise.mix(Noise.mix(scenario.seed) + role.key().hashCode());
  }

  private Channel channel(Role role, Unit unit, double rateHz, Source... sources) {
    return new Channel(
        role.key(),
        role,
        unit,
        new Sum(rateHz, Math.round(scenario.durationS * rateHz), List.of(sources)));
  }

  private record Sum(double rateHz, long length, List<Source> sources) implements Signal {
    private static final int BLOCK = 1 << 13;

    @Override
    public void copy(long from, double[] into, int offset, int count) {
      for (int done = 0; done < count; done += BLOCK) {
        double[] block = new double[Math.min(BLOCK, count - done)];
        for (Source source : sources) source.addTo(block, from + done, rateHz);
        System.arraycopy(block, 0, into, offset + done, block.length);
      }
    }

    @Override
    public TimeRanges gaps() {
      return TimeRanges.NONE;
    }
  }
}
