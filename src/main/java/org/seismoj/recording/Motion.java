package org.seismoj.recording;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.seismoj.signal.Signal;

/**
 * The motion channels that a recording has, unfiltered, on the body's axes: x towards the wearer's
 * left, y towards the head, z out of the chest. At rest, the axis that points up reads +1 g. {@link
 * Role#ACC_Z} is the SCG.
 *
 * @param accInMg whether accelerations are in mg; else their unit is unknown
 * @param gyroInRadS whether angular rates are in rad/s; else their unit is unknown
 */
public record Motion(Map<Role, Signal> axes, boolean accInMg, boolean gyroInRadS) {
  public Motion {
    axes = Collections.unmodifiableMap(new TreeMap<>(axes));
  }

  public Optional<Signal> axis(Role role) {
    return Optional.ofNullable(axes.get(role));
  }

  /** The signals of those of {@code roles} that are there, in that order. */
  public List<Signal> present(List<Role> roles) {
    return roles.stream().flatMap(role -> axis(role).stream()).toList();
  }
}
