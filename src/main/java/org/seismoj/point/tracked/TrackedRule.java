package org.seismoj.point.tracked;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.beat.EnsembleAverage;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Guidance;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.ValvePoints;
import org.seismoj.point.model.BeatCurves;
import org.seismoj.point.model.Reading;
import org.seismoj.stats.Quantiles;

/**
 * The default point rule. It sorts the beats into families that are alike in shape and rate,
 * chooses the waves once on each family's average, and then follows them into the single beats. The
 * recording's averaged beat is that of its most typical family.
 *
 * @param moAtPeak whether MO is the peak after the diastolic trough, not the trough
 * @param acAtSound whether AC is put at S2, not on its wave
 */
public record TrackedRule(boolean moAtPeak, boolean acAtSound) implements PointRule {
  public static final TrackedRule DEFAULT = new TrackedRule(false, false);

  /** Enough for a template that is not shown. */
  private static final int TEMPLATE_BEATS = 128;

  /** Under this share of the quiet beats, the user is told what the averaged beat stands for. */
  private static final double TYPICAL_SHARE = 0.6;

  @Override
  public Selection select(Input input, Progress progress) {
    Beats beats = input.beats();
    List<int[]> parts = Epoch.cut(input);
    if (parts.isEmpty()) return Selection.none(beats.count(), Reasons.EXCLUDED);
    Rhythm rhythm = Rhythm.of(beats);
    List<Epoch> epochs =
        Parallel.map(
            "Sorting beats", parts.size(), progress, e -> Epoch.of(parts.get(e), input, rhythm));
    List<Family> families = typicalFirst(Family.group(epochs), beats);
    return new Selection(
        families.get(0).quietBeats(),
        (typical, guidance, later) ->
            typical == null
                ? ValvePoints.none(beats.count(), Reasons.NO_SIGNAL)
                : follow(input, rhythm, epochs, families, typical, guidance, later));
  }

  /** The points of an averaged beat alone, if AO is the wave at a time. */
  public Map<Point, Fiducial> choose(Reading reading, double rateHz, Fiducial ao) {
    return new WaveChooser(rateHz, this)
        .choose(Template.of(reading), Map.of(Point.AO, ao), Map.of());
  }

  /** The points of an averaged beat alone, whose SCG was sampled at {@code rateHz}. */
  public Map<Point, Fiducial> choose(Reading reading, double rateHz) {
    return new WaveChooser(rateHz, this).choose(Template.of(reading), Map.of(), Map.of());
  }

  private ValvePoints follow(
      Input input,
      Rhythm rhythm,
      List<Epoch> epochs,
      List<Family> families,
      Reading typical,
      Guidance guidance,
      Progress progress) {
    Beats beats = input.beats();
    List<Optional<Template>> averaged =
        Parallel.map(
            "Averaging beats",
            families.size(),
            progress,
            f ->
                f == 0
                    ? Optional.of(Template.of(typical))
                    : template(input, families.get(f), typical));
    if (averaged.stream().anyMatch(Optional::isEmpty)) {
      return ValvePoints.none(beats.count(), Reasons.NO_SIGNAL);
    }
    List<Template> templates = averaged.stream().map(Optional::orElseThrow).toList();
    var chooser = new WaveChooser(input.rawScg().rateHz(), this);
    List<Guide> guides = Guides.of(families, templates, guidance, chooser);
    var points = new BeatPoints(beats.count(), Reasons.EXCLUDED);
    List<List<Guide>> byEpoch = Guides.byEpoch(epochs, families, guides);
    List<Integer> clean =
        Parallel.map(
            "Following the points",
            epochs.size(),
            progress,
            e -> new Follower(input, rhythm, points).follow(epochs.get(e).beats(), byEpoch.get(e)));
    for (Point point : Point.values()) Neighbours.dropStrays(point, points, beats, rhythm);
    return new ValvePoints(
        typical.average(),
        guides.get(0).fiducials(),
        points,
        100.0 * clean.stream().mapToInt(Integer::intValue).sum() / beats.count(),
        warnings(families, guides.get(0)));
  }

  private static List<Family> typicalFirst(List<Family> families, Beats beats) {
    Family typical = Family.mostTypical(families, Quantiles.median(beats.intervalsMs()));
    var ordered = new ArrayList<>(families);
    ordered.remove(typical);
    ordered.add(0, typical);
    return ordered;
  }

  /** Empty only if no beat at all is complete, since a readable epoch's quiet beats are. */
  private static Optional<Template> template(Input input, Family family, Reading typical) {
    int[] quiet = EnsembleAverage.thinned(family.quietBeats(), TEMPLATE_BEATS);
    var curves = BeatCurves.of(input.rawScg(), List.of(), input.beats().timesS(), quiet);
    return EnsembleAverage.of(input.scg(), null, input.beats(), quiet, input.averaging())
        .map(average -> Template.of(typical.ofRelative(average, curves, input.isLying(quiet))));
  }

  private static List<Message> warnings(List<Family> families, Guide typical) {
    var warnings = new ArrayList<Message>();
    double share = families.get(0).size() / (double) families.stream().mapToInt(Family::size).sum();
    if (share < TYPICAL_SHARE) {
      warnings.add(
          Message.Kind.CHANGING_SHAPE.warning(
              "Rate or shape changes within the recording: the averaged beat stands for "
                  + Numbers.fixed(100 * share, 0)
                  + " % of the clean beats, at about "
                  + Numbers.fixed(60_000 / typical.template().rrMs(), 0)
                  + " bpm."));
    }
    for (Point point : List.of(Point.AO, Point.AC)) {
      var fiducial = typical.fiducial(point);
      if (fiducial.isDoubtful()) {
        warnings.add(
            Message.Kind.DOUBTFUL_POINT
                .warning(
                    point
                        + " may be on the wrong wave (confidence "
                        + Numbers.fixed(fiducial.confidence(), 2)
                        + ").")
                .withRemedy("Look at the averaged beat."));
      }
    }
    return warnings;
  }
}
