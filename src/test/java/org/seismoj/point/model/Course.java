package org.seismoj.point.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.seismoj.base.Progress;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.Curve;
import org.seismoj.point.PointRule;
import org.seismoj.point.model.Labelled.Source;
import org.seismoj.point.tracked.TrackedRule;

/** The lessons that one recording gives: at several rates, with its ECG and without, and varied. */
record Course(Labelled recording, List<Lesson> lessons) {
  private static final double[] RATES_HZ = {Double.POSITIVE_INFINITY, 100, 64};
  private static final double LOWEST_RATE_HZ = 50;
  private static final double SPEED_DEVIATION = 0.06;
  private static final double PHASE_DEVIATION = 0.7;

  /** On the sternum; stands in for R where there is no ECG (Sørensen 2018). */
  private static final double R_BEFORE_MC_MS = 22;

  /** Where the finder puts its anchor, after R. */
  private static final double LATEST_ANCHOR_S = 0.1;

  static Course of(Labelled recording) {
    var random = new Random(recording.name().hashCode());
    Analysis analysis = recording.open(Map.of());
    var lessons = new ArrayList<Lesson>();
    // A patient has one recording, where the others have up to ten.
    int rounds = recording.source() == Source.PATIENTS ? 4 : 1;
    for (int i = 0; i < rounds * 2 * RATES_HZ.length; i++) {
      double rateHz = RATES_HZ[i % RATES_HZ.length];
      if (rateHz < 100 && new Random(recording.name().hashCode() + 7919L * i).nextInt(3) == 0) {
        rateHz = LOWEST_RATE_HZ;
      }
      Variant variant =
          random.nextInt(3) == 0
              ? Variant.atRate(rateHz)
              : new Variant(
                  rateHz,
                  Math.exp(SPEED_DEVIATION * random.nextGaussian()),
                  random.nextBoolean() ? 0 : PHASE_DEVIATION * random.nextGaussian(),
                  random.nextInt(3) > 0);
      lesson(recording, analysis, variant, i % 2 == 0, random).ifPresent(lessons::add);
    }
    return new Course(recording, lessons);
  }

  private static Optional<Lesson> lesson(
      Labelled recording, Analysis analysis, Variant variant, boolean giveR, Random random) {
    boolean hasEcg = recording.rS().length > 0;
    double lagS = giveR ? 0 : LATEST_ANCHOR_S * random.nextDouble();
    double[] anchorsS =
        hasEcg
            ? Arrays.stream(recording.rS()).map(r -> r + lagS).toArray()
            : analysis.beats().timesS();
    if (anchorsS.length == 0) return Optional.empty();
    PointRule.Input input = variant.input(analysis, anchorsS, hasEcg && giveR);
    int[] chosen = TrackedRule.DEFAULT.select(input, Progress.NONE).beats();
    AveragedBeat average = input.averageOf(chosen).filter(Reading::isClear).orElse(null);
    if (average == null) return Optional.empty();
    Curve scg = Curve.of(average.scg());
    double rrMs = Reading.rrMs(average);
    double aoMs = Labelled.afterMs(recording.aoS(), anchorsS) / variant.speed();
    double rMs =
        hasEcg
            ? -1000 * lagS / variant.speed()
            : Systole.endingAt(scg, aoMs).mcMs() - R_BEFORE_MC_MS;
    if (Double.isNaN(rMs)) return Optional.empty();
    double tPeakMs =
        random.nextInt(5) == 0 ? Double.NaN : EcgTimes.of(average.ecg(), rrMs).tPeakMs();
    var curves = BeatCurves.of(input.rawScg(), input.otherAxes(), input.beats().timesS(), chosen);
    return Optional.of(
        Lesson.of(
            new Evidence(scg, curves, rrMs, tPeakMs),
            rMs,
            hasEcg && giveR,
            aoMs,
            rMs + recording.s2Ms() / variant.speed()));
  }
}
