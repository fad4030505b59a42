package org.seismoj.recording;

/**
 * What a file's layout tells about the sensor that wrote it.
 *
 * @param axes how it lies on the chest when worn as intended
 * @param appleSign whether accelerations have the opposite sign, as Apple's raw ones do
 */
public record Device(Axes axes, boolean appleSign) {
  public static final Device UNKNOWN = new Device(Axes.XYZ, false);
}
