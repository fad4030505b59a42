package org.seismoj.simulation;

import java.util.EnumMap;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;

/** A simulated recording, with what is truly in it. */
public record Simulation(Recording recording, Truth truth) {
  /** In mV. The scenario must have an ECG. */
  public Signal ecg() {
    return recording.channel(Role.ECG).orElseThrow().signal();
  }

  /** The dorso-ventral acceleration in mg, unfiltered and with gravity. */
  public Signal scg() {
    return recording.channel(Role.ACC_Z).orElseThrow().signal();
  }

  /** All motion channels, which lie on the body's axes, in mg and rad/s. */
  public Motion motion() {
    var axes = new EnumMap<Role, Signal>(Role.class);
    for (Channel channel : recording.channels()) {
      if (channel.role() != Role.ECG) {
        axes.put(channel.role(), Signals.scaled(channel.signal(), channel.unit().factor()));
      }
    }
    return new Motion(axes, true, true);
  }
}
