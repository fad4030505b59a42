package org.seismoj.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.base.Message;
import org.seismoj.beat.Beats;
import org.seismoj.breath.BreathSource;
import org.seismoj.breath.Breathing;
import org.seismoj.breath.Swing;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.edit.EditedBeats;
import org.seismoj.measure.Variability;
import org.seismoj.measure.VariabilityWindows;
import org.seismoj.measure.Variable;
import org.seismoj.recording.Role;
import org.seismoj.rhythm.BeatShapes;
import org.seismoj.rhythm.BeatType;
import org.seismoj.rhythm.HeartRhythm;
import org.seismoj.sensor.Lead;
import org.seismoj.settings.Options;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.TimeRanges;

/** The stages from the beats to their rhythm, its variability, and breathing. */
public final class RhythmStages {
  /** The middle of the SCG's systolic complex lies about this long after R. */
  private static final double COMPLEX_AFTER_R_S = 0.08;

  private static final Stage<BeatShapes> QRS_SHAPES = a -> shapes(a, a.get(Stages.LEADING_ECG));
  private static final Stage<BeatShapes> SCG_SHAPES =
      a -> {
        double earlierS = a.beats().fromEcg() ? COMPLEX_AFTER_R_S : 0;
        return shapes(a, a.sensors().scg().map(scg -> Signals.shifted(scg.signal(), -earlierS)));
      };

  /** The types that the user has set, by the beat's index. */
  public static final Stage<Map<Integer, BeatType>> TYPES_BY_HAND = RhythmStages::typesByHand;

  public static final Stage<HeartRhythm> RHYTHM = RhythmStages::findRhythm;

  /** Each beat's interval, if it enters the variability; else NaN. */
  public static final Stage<double[]> INTERVALS_MS =
      a ->
          countsAll(a)
              ? a.beats().intervalsMs()
              : a.get(RHYTHM).normalToNormal(a.beats().intervalsMs());

  public static final Stage<Variability> VARIABILITY =
      a -> Variability.of(a.beats().timesS(), a.get(INTERVALS_MS));
  public static final Stage<VariabilityWindows> WINDOWS =
      a -> VariabilityWindows.of(a.beats().timesS(), a.get(INTERVALS_MS), a.range());
  public static final Stage<Breathing> BREATHING = RhythmStages::findBreaths;

  /** Each beat's phase of breathing, or NaN. */
  public static final Stage<double[]> PHASES = a -> a.get(BREATHING).phases(a.beats().timesS());

  /** The same for the beats that show what breathing does: not excluded, nor at an ectopic one. */
  public static final Stage<double[]> PLAIN_PHASES = RhythmStages::plainPhases;

  /** The beats on which indices are followed over a breath. */
  public static final Stage<int[]> SWING_BEATS = a -> Swing.sample(a.get(PLAIN_PHASES));

  /** How a series swings over a breath. */
  public record SwingOf(Variable series) implements Stage<Swing> {
    @Override
    public Swing compute(Analysis a) {
      return Swing.of(a.get(PLAIN_PHASES), a.values(series), a.get(SWING_BEATS));
    }
  }

  private RhythmStages() {}

  /** Whether the variability counts the intervals of ectopic beats too. */
  public static boolean countsAll(Analysis a) {
    return a.settings().get(Options.INTERVALS).equals("all");
  }

  static List<Message> messages(Analysis a) {
    var all = new ArrayList<>(a.get(RHYTHM).warnings(countsAll(a)));
    a.corrections(Corrections::beatTypes).stream()
        .filter(set -> EditedBeats.beatAt(a.beats().timesS(), set.beatS()) < 0)
        .forEach(set -> all.add(EditedBeats.noBeat(set.beatS())));
    all.addAll(a.get(BREATHING).messages(a.sensors().belt().map(Lead::name)));
    return all;
  }

  private static BeatShapes shapes(Analysis a, Optional<Signal> signal) {
    double[] timesS = a.get(Stages.TIMES_S).array();
    return signal
        .map(raw -> BeatShapes.of(raw, timesS, a.progress()))
        .orElseGet(() -> BeatShapes.unknown(timesS.length));
  }

  private static Map<Integer, BeatType> typesByHand(Analysis a) {
    var types = new HashMap<Integer, BeatType>();
    for (Edit.SetBeatType set : a.corrections(Corrections::beatTypes)) {
      int beat = EditedBeats.beatAt(a.beats().timesS(), set.beatS());
      if (beat >= 0) types.put(beat, set.type());
    }
    return Map.copyOf(types);
  }

  private static HeartRhythm findRhythm(Analysis a) {
    boolean ofEcg = a.get(Stages.LEADING_ECG).isPresent();
    return HeartRhythm.of(a.beats(), a.get(ofEcg ? QRS_SHAPES : SCG_SHAPES), ofEcg)
        .with(a.get(TYPES_BY_HAND));
  }

  private static Breathing findBreaths(Analysis a) {
    Beats beats = a.beats();
    HeartRhythm rhythm = a.get(RHYTHM);
    var sources = new ArrayList<BreathSource>();
    a.sensors()
        .belt()
        .ifPresent(belt -> sources.add(BreathSource.belt(belt.name(), belt.signal())));
    List<Signal> axes = a.sensors().motion().present(Role.acceleration());
    if (!axes.isEmpty()) sources.add(BreathSource.tilt(axes));
    sources.add(BreathSource.beats("QRS size", beats.timesS(), () -> sizes(a, QRS_SHAPES)));
    sources.add(BreathSource.beats("SCG size", beats.timesS(), () -> sizes(a, SCG_SHAPES)));
    double[] sinusMs = rhythm.normalToNormal(beats.intervalsMs());
    rhythm.irregular().stream().forEach(beat -> sinusMs[beat] = Double.NaN);
    return Breathing.of(
        sources,
        new Breathing.Heart(beats.timesS(), sinusMs),
        a.range(),
        TimeRanges.of(a.corrections(all -> all.exclusions().ranges())),
        a.progress());
  }

  private static double[] sizes(Analysis a, Stage<BeatShapes> shapes) {
    HeartRhythm rhythm = a.get(RHYTHM);
    double[] sizes = a.get(shapes).size().clone();
    Arrays.setAll(sizes, beat -> rhythm.isEctopic(beat) ? Double.NaN : sizes[beat]);
    return sizes;
  }

  private static double[] plainPhases(Analysis a) {
    double[] phases = a.get(RHYTHM).normalToNormal(a.get(PHASES));
    boolean[] excluded = a.beats().excluded();
    Arrays.setAll(phases, beat -> excluded[beat] ? Double.NaN : phases[beat]);
    return phases;
  }
}
