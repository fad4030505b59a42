package org.seismoj.point.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Guidance;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.ValvePoints;
import org.seismoj.point.tracked.TrackedRule;
import org.seismoj.settings.Method;
import org.seismoj.stats.Quantiles;

/**
 * The default rule's points for one variant of a recording.
 *
 * @param soundMs the labelled second sound, after the anchor
 */
record Outcome(
    PointRule.Locator locator,
    @Nullable Reading reading,
    ValvePoints points,
    double soundMs,
    double hrBpm) {
  static Outcome of(Labelled recording, Analysis analysis, Variant variant, Weights weights) {
    double[] anchorsS = analysis.beats().timesS();
    PointRule.Input input = variant.input(analysis, anchorsS, analysis.beats().fromEcg());
    PointRule.Selection chosen = TrackedRule.DEFAULT.select(input, Progress.NONE);
    Reading reading =
        input
            .averageOf(chosen.beats())
            .map(beat -> input.read(beat, chosen.beats()).by(weights))
            .orElse(null);
    return new Outcome(
        chosen.locator(),
        reading,
        chosen.locator().locate(reading, Guidance.NONE, Progress.NONE),
        recording.s2Ms() - Labelled.afterMs(anchorsS, recording.rS()),
        60_000 / Quantiles.median(input.beats().intervalsMs()));
  }

  /** As a user gets it from any method. */
  static Outcome of(Labelled recording, Method method) {
    Analysis analysis = recording.open(Map.of("method", method.key()));
    ValvePoints points = analysis.points();
    return new Outcome(
        (reading, guidance, progress) -> points,
        null,
        points,
        recording.s2Ms() - Labelled.afterMs(analysis.beats().timesS(), recording.rS()),
        60_000 / Quantiles.median(analysis.beats().intervalsMs()));
  }

  /** A person's recordings, when all follow their best-supported choice. */
  static List<Outcome> together(List<Outcome> all) {
    List<Outcome> read =
        all.stream().filter(o -> o.reading != null && o.reading.isClear()).toList();
    if (read.isEmpty()) return all;
    Example.Vote vote = Example.bestSupported(read.stream().map(Outcome::reading).toList());
    Reading best = read.get(vote.reading()).reading;
    var example = new Example(best, TrackedRule.DEFAULT.choose(best, 100, vote.ao()), Set.of());
    return all.stream().map(own -> own.guided(new Guidance(Map.of(), example))).toList();
  }

  private Outcome guided(Guidance guidance) {
    return new Outcome(
        locator, reading, locator.locate(reading, guidance, Progress.NONE), soundMs, hrBpm);
  }

  Fiducial point(Point point) {
    return points.fiducial(point);
  }

  Stream<Boolean> completeBeats() {
    return IntStream.range(0, points.beats().count())
        .mapToObj(
            b ->
                Stream.of(Point.MC, Point.AO, Point.AC, Point.MO)
                    .noneMatch(point -> Double.isNaN(points.beats().timesS(point)[b])));
  }

  boolean hasBeats() {
    return !Double.isNaN(hrBpm);
  }

  boolean isSure(Point point) {
    return point(point).confidence() >= Fiducial.DOUBTFUL;
  }

  boolean isDelayed() {
    return reading != null && reading.ecgDelayMs() != 0;
  }

  double afterSoundMs(Point point) {
    return point(point).timeMs() - soundMs;
  }

  /** From 10 ms before the sound to 40 ms after. */
  boolean isAcRight() {
    return Math.abs(afterSoundMs(Point.AC) - 15) <= 25;
  }

  double lvetMs() {
    return point(Point.AC).timeMs() - point(Point.AO).timeMs();
  }

  /** By Weissler's slope. */
  double lvetForRateMs() {
    return lvetMs() + 1.65 * hrBpm;
  }
}
