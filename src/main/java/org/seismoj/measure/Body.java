package org.seismoj.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What kinetic energy needs to know of the wearer. What is unknown is NaN.
 *
 * @param inertiaX the moment of inertia about the left-right axis, in kg·m²; if NaN, it is
 *     estimated from height and mass, as are the other two
 * @param inertiaY about the head-foot axis
 * @param inertiaZ about the dorso-ventral axis
 */
public record Body(
    double heightM, double massKg, double inertiaX, double inertiaY, double inertiaZ) {
  /** The lines were fitted to adolescents, and fall to zero near 1.2 m and 20 kg. */
  private static final double LEAST_HEIGHT_M = 1.35;

  private static final double LEAST_MASS_KG = 28;

  /** A body whose moments of inertia are estimated. */
  public static Body of(double heightM, double massKg) {
    return new Body(heightM, massKg, Double.NaN, Double.NaN, Double.NaN);
  }

  /**
   * The moments about x, y and z, in kg·m². Estimates about x and z follow Matsuo 1995, who gives
   * none about y; they are NaN for a small child.
   */
  public double[] inertiaKgM2() {
    double mass = heightM >= LEAST_HEIGHT_M && massKg >= LEAST_MASS_KG ? massKg : Double.NaN;
    double square = heightM * heightM;
    return new double[] {
      Double.isNaN(inertiaX) ? 3.52 * square + 0.125 * mass - 7.78 : inertiaX,
      Double.isNaN(inertiaY) ? 0.018 * mass : inertiaY,
      Double.isNaN(inertiaZ) ? 3.44 * square + 0.144 * mass - 8.04 : inertiaZ
    };
  }

  /** What keeps the moments of inertia from being known; empty if they are. */
  List<String> lackedForInertia() {
    if (Arrays.stream(inertiaKgM2()).noneMatch(Double::isNaN)) return List.of();
    var lacked = new ArrayList<String>();
    if (Double.isNaN(heightM)) lacked.add("the height (height_m)");
    if (Double.isNaN(massKg)) lacked.add("the mass (mass_kg)");
    return lacked.isEmpty()
        ? List.of("moments of inertia, which cannot be estimated for so small a body")
        : lacked;
  }
}
