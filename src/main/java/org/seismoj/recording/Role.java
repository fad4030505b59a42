package org.seismoj.recording;

import java.util.List;
import java.util.Locale;

/**
 * What a channel measures. Motion axes are the sensor's own; {@link SensorAxes} maps them to the
 * body.
 */
public enum Role {
  ECG,
  ACC_X,
  ACC_Y,
  ACC_Z,
  GYRO_X,
  GYRO_Y,
  GYRO_Z,
  RESP,
  NONE;

  public static List<Role> acceleration() {
    return List.of(ACC_X, ACC_Y, ACC_Z);
  }

  public static List<Role> rotation() {
    return List.of(GYRO_X, GYRO_Y, GYRO_Z);
  }

  /** The name in tables, such as {@code acc_z}; empty for {@link #NONE}. */
  public String key() {
    return this == NONE ? "" : name().toLowerCase(Locale.ROOT);
  }
}
