package org.seismoj.point.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.seismoj.beat.Beats;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.PointRule;
import org.seismoj.point.RuleInputs;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Filtered;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * A recording as another sensor or heart might have given it.
 *
 * @param rateHz the most that the motion is sampled at
 * @param speed how many times as fast it is played
 * @param phase by how many radians the SCG's waves are turned, as by another mounting
 */
record Variant(double rateHz, double speed, double phase, boolean otherAxes) {
  static final Variant PLAIN = atRate(Double.POSITIVE_INFINITY);

  static Variant atRate(double rateHz) {
    return new Variant(rateHz, 1, 0, true);
  }

  /** {@code anchorsS} are on the recording's own clock. */
  PointRule.Input input(Analysis analysis, double[] anchorsS, boolean withEcg) {
    Signal scg = analysis.sensors().scg().orElseThrow().signal();
    List<Signal> others =
        analysis.sensors().motion().axes().values().stream()
            .filter(axis -> otherAxes && !axis.equals(scg))
            .<Signal>map(this::motion)
            .toList();
    Signal ecg =
        withEcg ? analysis.ecg().map(Filtered::signal).map(this::played).orElseThrow() : null;
    double[] timesS = Arrays.stream(anchorsS).map(t -> t / speed).toArray();
    var beats = Beats.of(timesS, withEcg, TimeRanges.NONE, TimeRanges.NONE);
    PointRule.Input plain = RuleInputs.of(turned(motion(scg)), others, ecg, beats);
    return new PointRule.Input(
        plain.scg(),
        plain.rawScg(),
        others,
        false,
        plain.ecg(),
        beats,
        plain.waves(),
        analysis.activity(),
        plain.averaging());
  }

  private Trace motion(Signal signal) {
    if (rateHz >= signal.rateHz()) return played(signal);
    Trace smooth =
        RuleInputs.copy(Butterworth.lowPass(0.47 * rateHz, 8, signal.rateHz()).apply(signal));
    return played(
        smooth.resampled(
            signal.startS(), rateHz, (int) (signal.length() * rateHz / signal.rateHz())));
  }

  private Trace played(Signal signal) {
    return new Trace(
        RuleInputs.copy(signal).values(), signal.rateHz() * speed, signal.startS() / speed);
  }

  private Trace turned(Trace trace) {
    if (phase == 0) return trace;
    double[] x = trace.values();
    double level = Quantiles.median(x);
    double[] padded = new double[2 * Integer.highestOneBit(x.length)];
    for (int i = 0; i < x.length; i++) padded[i] = Double.isNaN(x[i]) ? 0 : x[i] - level;
    var fft = new FastFourierTransformer(DftNormalization.STANDARD);
    Complex[] spectrum = fft.transform(padded, TransformType.FORWARD);
    var turn = new Complex(2 * Math.cos(phase), 2 * Math.sin(phase));
    Arrays.setAll(
        spectrum, k -> k < spectrum.length / 2 ? spectrum[k].multiply(turn) : Complex.ZERO);
    Complex[] analytic = fft.transform(spectrum, TransformType.INVERSE);
    Arrays.setAll(x, i -> Double.isNaN(x[i]) ? x[i] : analytic[i].getReal());
    return trace;
  }
}
