package org.seismoj.sensor;

import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;

/**
 * A channel as it is analysed: scaled, turned and moved as the settings say, and unfiltered.
 *
 * @param name its name in the file
 * @param unit its kind's, if the file's converts to that; else the file's, which may be empty
 */
public record Lead(String name, Kind kind, String unit, Signal signal) {
  /** What a lead is taken for. A recording has one {@link #ECG} and one {@link #SCG} at most. */
  public enum Kind {
    ECG,
    SCG,
    ACCELERATION,
    ROTATION,
    BREATHING,
    OTHER
  }

  /** One of the body's axes that the motion has. */
  static Lead ofAxis(String name, Role axis, Motion motion) {
    boolean turns = Role.rotation().contains(axis);
    Kind kind = turns ? Kind.ROTATION : Kind.ACCELERATION;
    String unit = (turns ? motion.gyroInRadS() : motion.accInMg()) ? unitOf(kind).symbol() : "";
    return new Lead(name, kind, unit, motion.axis(axis).orElseThrow());
  }

  /** Whether it is in mV (ECG), mg (SCG, acceleration) or rad/s (rotation). */
  public boolean calibrated() {
    return unit.equals(unitOf(kind).symbol()) && !unit.isEmpty();
  }

  static Unit unitOf(Kind kind) {
    return switch (kind) {
      case ECG -> Unit.MILLIVOLTS;
      case SCG, ACCELERATION -> Unit.MILLI_G;
      case ROTATION -> Unit.RADIANS_PER_S;
      case BREATHING, OTHER -> Unit.NONE;
    };
  }
}
