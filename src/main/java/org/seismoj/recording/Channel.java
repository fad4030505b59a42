package org.seismoj.recording;

import org.seismoj.signal.Signal;

/** One signal of a recording, with values in the file's own unit and sign. */
public record Channel(String name, Role role, Unit unit, Signal signal) {
  public Channel withRole(Role newRole) {
    return new Channel(name, newRole, unit, signal);
  }

  public Channel withUnit(Unit newUnit) {
    return new Channel(name, role, newUnit, signal);
  }
}
