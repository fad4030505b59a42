package org.seismoj.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * The kinetic energy that the heart gives the body, after Solbiati's bed-rest study: linear,
 * m·v²/2, and rotational, I·ω²/2, each summed over three axes and integrated over a cardiac cycle.
 */
public final class KineticEnergy {
  /** A cycle starts this long before its anchor, so that it holds its whole systolic complex. */
  private static final double LEAD_S = 0.2;

  /** Beats are worked through in stretches of this length. */
  private static final double BLOCK_S = 240;

  /** A slower signal lacks much of the bands. */
  private static final double LEAST_RATE_HZ = 45;

  /** The curves are the median of at most so many beats, from all over the recording. */
  private static final int CURVE_BEATS = 100;

  private static final double CURVE_RATE_HZ = 250;

  /** The median energy through the cycle, in µJ, with time 0 at the anchor; null if unknown. */
  public record Curves(@Nullable Trace linearUj, @Nullable Trace rotationalUj) {}

  private final Beats beats;
  private final int[] cycles;
  private final List<Message> messages = new ArrayList<>();
  private final List<EnergyAxis> linear = new ArrayList<>();
  private final List<EnergyAxis> rotational = new ArrayList<>();
  private final double[] linearUjs;
  private final double[] rotationalUjs;

  /** Measures the {@code chosen} beats, in rising order. What cannot be measured is NaN. */
  public KineticEnergy(Motion motion, Beats beats, int[] chosen, Body body, Progress progress) {
    this.beats = beats;
    cycles =
        Indices.kept(
            chosen, i -> i + 1 < beats.count() && !Double.isNaN(beats.intervalsMs()[i + 1]));
    List<String> linearLacks =
        lacked(motion, Role.acceleration(), motion.accInMg(), "accelerometer", "acc_unit");
    if (Double.isNaN(body.massKg())) linearLacks.add("the mass (mass_kg)");
    List<String> rotationalLacks =
        lacked(motion, Role.rotation(), motion.gyroInRadS(), "gyroscope", "gyro_unit");
    rotationalLacks.addAll(body.lackedForInertia());
    tell("Linear", linearLacks, !Double.isNaN(body.massKg()));
    tell("Rotational", rotationalLacks, !body.equals(Body.of(Double.NaN, body.massKg())));
    for (int a = 0; a < 3; a++) {
      Role acc = Role.acceleration().get(a);
      Role gyro = Role.rotation().get(a);
      if (linearLacks.isEmpty()) {
        linear.add(EnergyAxis.linear(acc, motion.axis(acc).orElseThrow(), body.massKg()));
      }
      if (rotationalLacks.isEmpty()) {
        rotational.add(
            EnergyAxis.rotational(gyro, motion.axis(gyro).orElseThrow(), body.inertiaKgM2()[a]));
      }
    }
    linearUjs = integrals(linear, progress);
    rotationalUjs = integrals(rotational, progress);
  }

  /** Every beat's integral of linear energy, in µJ·s. Not a copy. */
  public double[] beatsLinearUjs() {
    return linearUjs;
  }

  /** Every beat's integral of rotational energy, in µJ·s. Not a copy. */
  public double[] beatsRotationalUjs() {
    return rotationalUjs;
  }

  /** The median over beats. */
  public double linearUjs() {
    return Quantiles.median(linearUjs);
  }

  /** The median over beats. */
  public double rotationalUjs() {
    return Quantiles.median(rotationalUjs);
  }

  /** The sum of the two medians. */
  public double sumUjs() {
    return linearUjs() + rotationalUjs();
  }

  /** The linear median over the rotational one. */
  public double ratio() {
    return rotationalUjs() > 0 ? linearUjs() / rotationalUjs() : Double.NaN;
  }

  /** What is missing: a note if the user has given the body's size for it, else a hint. */
  public List<Message> messages() {
    return List.copyOf(messages);
  }

  /** Computes the curves, over one median interval. */
  public Curves curves() {
    return new Curves(curve(linear), curve(rotational));
  }

  private static List<String> lacked(
      Motion motion, List<Role> roles, boolean hasUnit, String sensor, String unitKey) {
    List<Signal> axes = motion.present(roles);
    var lacked = new ArrayList<String>();
    if (axes.size() < roles.size()) {
      lacked.add("a three-axis " + sensor);
    } else if (axes.stream().anyMatch(axis -> axis.rateHz() < LEAST_RATE_HZ)) {
      lacked.add("the " + sensor + " sampled at " + Numbers.brief(LEAST_RATE_HZ) + " Hz or more");
    } else if (!hasUnit) {
      lacked.add("the " + sensor + "'s unit (" + unitKey + ")");
    }
    return lacked;
  }

  private void tell(String kind, List<String> lacked, boolean asked) {
    if (lacked.isEmpty()) return;
    int last = lacked.size() - 1;
    String others = last == 0 ? "" : String.join(", ", lacked.subList(0, last)) + " and ";
    String text = kind + " kinetic energy needs " + others + lacked.get(last) + ".";
    messages.add(asked ? Message.Kind.ENERGY.note(text) : Message.Kind.ENERGY.hint(text));
  }

  private double[] integrals(List<EnergyAxis> axes, Progress progress) {
    double[] integrals = Signals.missing(beats.count());
    if (axes.isEmpty()) return integrals;
    int[] firsts =
        IntStream.rangeClosed(0, cycles.length)
            .filter(c -> c == 0 || c == cycles.length || block(c) != block(c - 1))
            .toArray();
    Parallel.forEach(
        "Measuring kinetic energy",
        firsts.length - 1,
        progress,
        b -> integrate(axes, Arrays.copyOfRange(cycles, firsts[b], firsts[b + 1]), integrals));
    return integrals;
  }

  private long block(int cycle) {
    return (long) (startS(cycles[cycle]) / BLOCK_S);
  }

  private double startS(int beat) {
    return beats.timesS()[beat] - LEAD_S;
  }

  private void integrate(List<EnergyAxis> axes, int[] block, double[] integrals) {
    for (int beat : block) integrals[beat] = 0;
    for (EnergyAxis axis : axes) {
      Trace velocity = axis.velocity(startS(block[0]), startS(block[block.length - 1] + 1));
      for (int beat : block) {
        integrals[beat] += axis.integralUjs(velocity, startS(beat), startS(beat + 1));
      }
    }
  }

  private @Nullable Trace curve(List<EnergyAxis> axes) {
    if (axes.isEmpty() || cycles.length == 0) return null;
    double lengthS = Quantiles.median(beats.intervalsMs()) / 1000;
    int count = Math.min(CURVE_BEATS, cycles.length);
    double[][] energies = new double[(int) (lengthS * CURVE_RATE_HZ) + 1][count];
    for (int n = 0; n < count; n++) {
      double fromS = startS(cycles[(int) ((long) n * cycles.length / count)]);
      for (EnergyAxis axis : axes) {
        Trace velocity = axis.velocity(fromS, fromS + lengthS);
        for (int k = 0; k < energies.length; k++) {
          energies[k][n] += axis.energyUj(velocity, fromS + k / CURVE_RATE_HZ);
        }
      }
    }
    return new Trace(
        Arrays.stream(energies).mapToDouble(Quantiles::median).toArray(), CURVE_RATE_HZ, -LEAD_S);
  }
}
