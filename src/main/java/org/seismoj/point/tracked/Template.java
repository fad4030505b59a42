package org.seismoj.point.tracked;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.EnsembleAverage;
import org.seismoj.point.Curve;
import org.seismoj.point.PointRule;
import org.seismoj.point.SystolicComplex;
import org.seismoj.signal.Signal;

/**
 * A family's averaged beat, with all that the choice of its points rests on.
 *
 * @param bend the curvature, positive at a peak and at a shoulder
 */
record Template(
    AveragedBeat average,
    Curve scg,
    Curve spread,
    Curve bend,
    ValveSound sound,
    SystolicComplex complex) {
  /** Assumed where gaps leave no interval. */
  private static final double RESTING_RR_MS = 850;

  static Optional<Template> of(PointRule.Input input, @Nullable Signal ecg, int[] beats) {
    return EnsembleAverage.of(input.scg(), ecg, input.beats(), beats, input.averaging())
        .map(average -> of(average, input, beats));
  }

  static Template of(AveragedBeat average, PointRule.Input input, int[] beats) {
    ValveSound sound = ValveSound.of(input.rawScg(), input.beats().timesS(), beats);
    Curve scg = Curve.of(average.scg());
    return new Template(
        average, scg, Curve.of(average.spread()), scg.bend(), sound, SystolicComplex.of(average));
  }

  double rrMs() {
    return Double.isNaN(average.rrMs()) ? RESTING_RR_MS : average.rrMs();
  }

  /** The standard error of the average around a time. */
  double errorAt(double timeMs) {
    return spread.rms(timeMs - 30, timeMs + 30) / Math.sqrt(average.beats());
  }
}
