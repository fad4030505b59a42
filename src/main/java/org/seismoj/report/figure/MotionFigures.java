package org.seismoj.report.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Averaging;
import org.seismoj.beat.EnsembleAverage;
import org.seismoj.measure.KineticEnergy;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.settings.Options;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;

/** The beat as the whole sensor feels it: on every axis, and as kinetic energy. */
final class MotionFigures {
  /** Enough for a smooth average, and quick for six axes of a long recording. */
  private static final int MOST_BEATS = 64;

  private static final List<String> DIRECTIONS =
      List.of("left–right", "head–foot", "dorso-ventral");

  private MotionFigures() {}

  /** Every axis is band-passed as the SCG's settings say, and averaged on its own. */
  static Figure axes(Analysis analysis) {
    Motion motion = analysis.sensors().motion();
    if (motion.axes().size() < 2) throw new InputException("There is no second axis of motion.");
    int[] analysable = analysis.measures().analysableBeats();
    int[] beats =
        EnsembleAverage.thinned(
            analysable.length > 0 ? analysable : analysis.beats().included(), MOST_BEATS);
    var averages = new EnumMap<Role, AveragedBeat>(Role.class);
    for (Role role : motion.axes().keySet()) {
      average(analysis, role, beats).ifPresent(beat -> averages.put(role, beat));
    }
    if (averages.isEmpty()) throw new InputException("No beat could be averaged.");
    Scale x = BeatAxes.time(analysis.beats().fromEcg(), averages.values().iterator().next());
    var panels = new ArrayList<Panel>();
    averages.forEach(
        (role, beat) -> {
          Panel panel = BeatAxes.spread(panel(motion, role), beat, x, BeatAxes.COARSE);
          panel.key("spread over up to " + beats.length + " beats");
          panels.add(
              BeatAxes.line(panel, beat.scg(), x, BeatAxes.COARSE, Theme.SCG, Theme.solid(1.3)));
        });
    return Figure.of("Averaged beat on every axis", x, panels).withHeight(100 + 88 * panels.size());
  }

  static Figure energy(Analysis analysis) {
    KineticEnergy energy = analysis.energy();
    KineticEnergy.Curves curves = energy.curves();
    Trace linear = curves.linearUj();
    Trace rotational = curves.rotationalUj();
    Trace either = linear != null ? linear : rotational;
    if (either == null) {
      throw new InputException(
          energy.messages().isEmpty()
              ? "Kinetic energy needs a whole beat."
              : Message.joined(energy.messages()));
    }
    var panels = new ArrayList<Panel>();
    if (linear != null) panels.add(panel("Linear", linear, energy.linearUjs(), Theme.BLUE));
    if (rotational != null) {
      panels.add(panel("Rotational", rotational, energy.rotationalUjs(), Theme.VERMILION));
    }
    Scale x =
        Scale.inBeat(analysis.beats().fromEcg(), 1000 * either.startS(), 1000 * either.endS());
    return Figure.of("Kinetic energy, median over beats", x, panels);
  }

  private static Optional<AveragedBeat> average(Analysis analysis, Role role, int[] beats) {
    Motion motion = analysis.sensors().motion();
    boolean radians = Role.rotation().contains(role) && motion.gyroInRadS();
    Signal raw = Signals.scaled(motion.axis(role).orElseThrow(), radians ? Math.toDegrees(1) : 1);
    Averaging how = analysis.settings().get(Options.AVERAGE);
    return analysis
        .settings()
        .inScgBand(raw)
        .flatMap(filtered -> EnsembleAverage.of(filtered, null, analysis.beats(), beats, how));
  }

  private static Panel panel(Motion motion, Role role) {
    boolean rotation = Role.rotation().contains(role);
    int axis = (rotation ? Role.rotation() : Role.acceleration()).indexOf(role);
    String name = "xyz".substring(axis, axis + 1);
    String label =
        rotation
            ? BeatAxes.label("ω" + name, "°/s", motion.gyroInRadS())
            : BeatAxes.label("a" + name, "mg", motion.accInMg());
    return new Panel(label)
        .caption(
            rotation
                ? "Rotation about the " + DIRECTIONS.get(axis) + " axis"
                : "Acceleration, " + DIRECTIONS.get(axis));
  }

  private static Panel panel(String kind, Trace curveUj, double integralUjs, Color colour) {
    double[] ms = BeatAxes.timesMs(curveUj);
    return new Panel(kind + " (µJ)")
        .band(ms, new double[ms.length], curveUj.values(), Theme.faded(colour, 0.18))
        .line(ms, curveUj.values(), colour, Theme.solid(1.4))
        .caption(Numbers.significant(integralUjs, 3) + " µJ·s per beat");
  }
}
