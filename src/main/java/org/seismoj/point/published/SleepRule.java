package org.seismoj.point.published;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.PointRule;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;

/**
 * The beat-to-beat method of Di Rienzo, Vaini and Lombardi (Scientific Reports, 2017): remove the
 * {@link SleepArtefacts}, find the {@link SleepPoints} in each beat that is left, and keep those
 * that pass the {@link SleepConsistency} checks.
 */
public record SleepRule(SleepSettings settings) implements PointRule {
  @Override
  public Selection select(Input input, Progress progress) {
    var artefacts = new SleepArtefacts(settings, input.inMg());
    List<Message> warnings =
        input.inMg()
            ? List.of()
            : List.of(
                Message.Kind.UNKNOWN_UNIT
                    .warning(
                        "The SCG's unit is unknown, so the method's limits in mg were not applied.")
                    .withRemedy("Give acc_unit."));
    return select(input, artefacts::faultOf, UnaryOperator.identity(), warnings, progress);
  }

  /**
   * The paper's points, behind any artefact test.
   *
   * @param prepared the SCG, single or averaged, on which the points are to be found
   */
  Selection select(
      Input input,
      Function<PaperBeat, Optional<String>> faultOf,
      UnaryOperator<Signal> prepared,
      List<Message> warnings,
      Progress progress) {
    Beats beats = input.beats();
    if (!beats.fromEcg()) return FoundPoints.withoutEcg(beats);
    var rule = new SleepPoints(settings, input.inMg() ? settings.leastIrpMg() : 0);
    Signal scg = prepared.apply(input.scg());
    boolean[] usable = new boolean[beats.count()];
    double[] irpMs = Signals.missing(beats.count());
    BeatPoints points =
        FoundPoints.ofEachBeat(
            beats,
            progress,
            number -> {
              PaperBeat beat = PaperBeat.of(input, number).on(scg);
              Optional<String> fault = faultOf.apply(beat);
              var found = new FoundPoints(fault.orElse(""));
              usable[number] = fault.isEmpty();
              if (fault.isEmpty()) irpMs[number] = rule.addAll(beat, found);
              return found;
            });
    SleepConsistency.apply(points, beats.timesS(), irpMs);
    return FoundPoints.withAverage(
        input, points, usable, mean -> ofAverage(mean.on(prepared.apply(mean.scg()))), warnings);
  }

  /** Averaging shrinks IRP and removes the noise that its least size guards against. */
  private FoundPoints ofAverage(PaperBeat average) {
    var found = new FoundPoints("");
    new SleepPoints(settings, 0).addAll(average, found);
    return found;
  }
}
