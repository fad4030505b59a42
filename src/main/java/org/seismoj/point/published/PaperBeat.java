package org.seismoj.point.published;

import java.util.Optional;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.ecg.Delineation;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.point.Curve;
import org.seismoj.point.PointRule;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.Trace;

/**
 * One beat as the papers see it, single or averaged: the SCG from 200 ms before its R to 200 ms
 * before the next. Times are in ms after R, and NaN where they are not known.
 *
 * @param rS the time of R in {@code scg}
 * @param rrMs the prevailing interval: from the beat before, or else to the next
 * @param endMs where the next beat begins
 */
record PaperBeat(Signal scg, double rS, double rrMs, double endMs, double qOnsetMs, double tEndMs) {
  static final double START_MS = -200;

  /** Stands in for the interval of a beat that has no neighbour. */
  private static final double LONE_MS = 1000;

  static PaperBeat of(PointRule.Input input, int beat) {
    double[] intervalsMs = input.beats().intervalsMs();
    double beforeMs = intervalsMs[beat];
    double afterMs = beat + 1 < intervalsMs.length ? intervalsMs[beat + 1] : Double.NaN;
    double rS = input.beats().timesS()[beat];
    double tEndS = input.waves().whyNoT() == null ? input.waves().tEndS()[beat] : Double.NaN;
    return new PaperBeat(
        input.scg(),
        rS,
        either(beforeMs, afterMs),
        either(afterMs, either(beforeMs, LONE_MS)) + START_MS,
        1000 * (input.waves().qOnsetS()[beat] - rS),
        1000 * (tEndS - rS));
  }

  static PaperBeat of(AveragedBeat average, EcgWaves waves) {
    Trace ecg = average.ecg();
    var found = ecg == null ? null : Delineation.ofAverage(ecg, average.rrMs());
    return new PaperBeat(
        average.scg(),
        0,
        average.rrMs(),
        either(average.rrMs(), LONE_MS) + START_MS,
        found == null ? Double.NaN : found.qOnsetMs(),
        found == null || waves.whyNoT() != null ? Double.NaN : found.tEndMs());
  }

  /** The same beat in another version of the SCG. */
  PaperBeat on(Signal other) {
    return new PaperBeat(other, rS, rrMs, endMs, qOnsetMs, tEndMs);
  }

  /** The samples of a stretch, NaN where they are missing. */
  Trace samples(double fromMs, double toMs) {
    return scg.window(rS + fromMs / 1000, rS + toMs / 1000);
  }

  /** A stretch, sinc-interpolated to whole milliseconds; empty if a sample is missing. */
  Optional<Curve> curve(double fromMs, double toMs) {
    double marginMs = 1000 * Sinc.REACH / scg.rateHz();
    double firstS = Math.floor(fromMs) / 1000;
    double[] values =
        samples(fromMs - marginMs, toMs + marginMs)
            .resampled(rS + firstS, 1000, (int) (toMs - fromMs) + 2)
            .values();
    for (double value : values) {
      if (Double.isNaN(value)) return Optional.empty();
    }
    return Optional.of(Curve.of(new Trace(values, 1000, firstS)));
  }

  private static double either(double first, double second) {
    return Double.isNaN(first) ? second : first;
  }
}
