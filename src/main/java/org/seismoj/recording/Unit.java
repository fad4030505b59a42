package org.seismoj.recording;

import java.text.Normalizer;
import java.util.Locale;

/**
 * A channel's unit.
 *
 * @param symbol its usual spelling if it is known, else the file's
 * @param factor what a value is multiplied by to give mg, rad/s or mV; NaN for {@link
 *     Quantity#OTHER}
 */
public record Unit(String symbol, Quantity quantity, double factor) {
  /** What a unit measures. */
  public enum Quantity {
    ACCELERATION,
    ANGULAR_RATE,
    VOLTAGE,
    OTHER
  }

  /** Standard gravity, in m/s². */
  public static final double GRAVITY = 9.80665;

  public static final Unit NONE = new Unit("", Quantity.OTHER, Double.NaN);
  public static final Unit G = new Unit("g", Quantity.ACCELERATION, 1000);
  public static final Unit MILLI_G = new Unit("mg", Quantity.ACCELERATION, 1);
  public static final Unit METRES_PER_S2 = new Unit("m/s^2", Quantity.ACCELERATION, 1000 / GRAVITY);
  public static final Unit RADIANS_PER_S = new Unit("rad/s", Quantity.ANGULAR_RATE, 1);
  public static final Unit DEGREES_PER_S = new Unit("deg/s", Quantity.ANGULAR_RATE, Math.PI / 180);
  public static final Unit MILLIVOLTS = new Unit("mV", Quantity.VOLTAGE, 1);

  /** The unit that a text spells, in any letter case; an unknown one keeps its text. */
  public static Unit parse(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace('μ', 'u')
            .replace('−', '-')
            .replaceAll("[\\s^*·_()]", "");
    return switch (plain) {
      case "g", "gs", "g's", "g-force" -> G;
      case "g/64" -> new Unit("g/64", Quantity.ACCELERATION, 1000 / 64.0);
      case "mg", "milli-g", "millig" -> MILLI_G;
      case "m/s2", "m/s/s", "ms-2", "m/sec2", "mps2", "ms2" -> METRES_PER_S2;
      case "rad/s", "rad/sec", "rads-1", "radians/s", "rads" -> RADIANS_PER_S;
      case "deg/s", "°/s", "o/s", "dps", "deg/sec", "degrees/s", "°/sec", "degs" -> DEGREES_PER_S;
      case "v", "volt", "volts" -> new Unit("V", Quantity.VOLTAGE, 1000);
      case "mv", "mvolt", "mvolts", "millivolt", "millivolts" -> MILLIVOLTS;
      case "nv" -> new Unit("nV", Quantity.VOLTAGE, 1e-6);
      case "uv", "uvolt", "uvolts", "microvolt", "microvolts" ->
          new Unit("uV", Quantity.VOLTAGE, 0.001);
      default -> new Unit(text.strip(), Quantity.OTHER, Double.NaN);
    };
  }

  public boolean measures(Quantity wanted) {
    return quantity == wanted;
  }
}
