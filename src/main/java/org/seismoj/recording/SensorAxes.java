package org.seismoj.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.seismoj.base.InputException;

/**
 * Which of a sensor's axes, with which sign, lies along each axis of the body: x towards the
 * wearer's left, y towards the head, z out of the chest. Written as in {@code -y,x,z}.
 */
public record SensorAxes(List<Axis> ofBody) {
  public static final SensorAxes XYZ = parse("x,y,z");

  /** A sensor's axis (0 for x), and 1 or −1. */
  public record Axis(int number, int sign) {}

  /** Reads three letters, each with an optional sign; commas and spaces are optional. */
  public static SensorAxes parse(String text) {
    String plain = text.toLowerCase(Locale.ROOT).replaceAll("[,;\\s+]", "");
    var axes = new ArrayList<Axis>();
    if (plain.matches("(-?[xyz]){3}")) {
      for (int i = 0; i < plain.length(); i++) {
        if (plain.charAt(i) != '-') {
          axes.add(new Axis(plain.charAt(i) - 'x', i > 0 && plain.charAt(i - 1) == '-' ? -1 : 1));
        }
      }
    }
    if (axes.stream().map(Axis::number).distinct().count() != 3) {
      throw new InputException("needs x, y and z once each, with an optional minus, as in -y,x,z");
    }
    return new SensorAxes(List.copyOf(axes));
  }

  @Override
  public String toString() {
    return ofBody.stream()
        .map(a -> (a.sign() < 0 ? "-" : "") + "xyz".charAt(a.number()))
        .collect(Collectors.joining(","));
  }
}
