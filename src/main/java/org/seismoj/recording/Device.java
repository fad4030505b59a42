package org.seismoj.recording;

/**
 * What a file's layout tells about the sensor that wrote it.
 *
 * @param axes how it lies on the chest when worn as intended
 * @param appleSign whether accelerations have the opposite sign, as Apple's raw ones do
 * @param sign how sure that is
 */
public record Device(SensorAxes axes, boolean appleSign, Sign sign) {
  public static final Device UNKNOWN = new Device(SensorAxes.XYZ, false);

  /** What is known of the accelerations' sign. */
  public enum Sign {
    STATED,
    UNSTATED,
    /** The file is from a phone's app, which has Apple's sign on some phones. */
    UNSURE
  }

  public Device(SensorAxes axes, boolean appleSign) {
    this(axes, appleSign, appleSign ? Sign.STATED : Sign.UNSTATED);
  }
}
