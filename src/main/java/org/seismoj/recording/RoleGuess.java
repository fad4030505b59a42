package org.seismoj.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds channels' roles from their names and units. */
public final class RoleGuess {
  private RoleGuess() {}

  /** Gives roles to the channels that have none; roles that a reader has set stay. */
  public static Recording apply(Recording recording) {
    var channels = new ArrayList<Channel>();
    for (Channel channel : recording.channels()) {
      String name = channel.name().toLowerCase(Locale.ROOT);
      Role role =
          name.matches("ecg.*|ii|mlii|v\\d")
              ? Role.ECG
              : name.startsWith("scg") ? Role.ACC_Z : Role.NONE;
      channels.add(channel.role() == Role.NONE ? channel.withRole(role) : channel);
    }
    return recording.withChannels(channels, List.of());
  }
}
