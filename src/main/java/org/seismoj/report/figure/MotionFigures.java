package org.seismoj.report.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.measure.KineticEnergy;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.signal.Trace;

/** The beat as the whole sensor feels it: on every axis, and as kinetic energy. */
final class MotionFigures {
  private static final List<String> DIRECTIONS =
      List.of("left–right", "head–foot", "dorso-ventral");

  private MotionFigures() {}

  /** Every axis is band-passed as the SCG's settings say, and averaged on its own. */
  static Figure axes(Analysis analysis) {
    Motion motion = analysis.sensors().motion();
    if (motion.axes().size() < 2) throw new InputException("There is no second axis of motion.");
    var averages = new EnumMap<Role, AveragedBeat>(Role.class);
    for (Role role : motion.axes().keySet()) {
      ChannelBeats.ofAxis(analysis, role).average().ifPresent(beat -> averages.put(role, beat));
    }
    if (averages.isEmpty()) throw new InputException("No beat could be averaged.");
    Scale x =
        BeatAxes.time(
            analysis.beats().fromEcg(),
            averages.values().iterator().next(),
            PointLines.timesMs(analysis));
    var panels = new ArrayList<Panel>();
    averages.forEach(
        (role, beat) ->
            panels.add(
                PointLines.through(BeatAxes.average(panel(motion, role), beat, x), analysis)));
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

  private static Panel panel(Motion motion, Role role) {
    boolean rotation = Role.rotation().contains(role);
    int axis = (rotation ? Role.rotation() : Role.acceleration()).indexOf(role);
    String name = "xyz".substring(axis, axis + 1);
    String label =
        rotation
            ? BeatAxes.label("ω" + name, "°/s", motion.gyroInRadS())
            : BeatAxes.label("a" + name, "mg", motion.accInMg());
    return new Panel(label).heading((rotation ? "about " : "") + DIRECTIONS.get(axis));
  }

  private static Panel panel(String kind, Trace curveUj, double integralUjs, Color colour) {
    double[] ms = BeatAxes.timesMs(curveUj);
    return new Panel(kind + " (µJ)")
        .band(ms, new double[ms.length], curveUj.values(), Theme.faded(colour, 0.18))
        .line(ms, curveUj.values(), colour, Theme.solid(1.4))
        .caption(Numbers.significant(integralUjs, 3) + " µJ·s per beat");
  }
}
