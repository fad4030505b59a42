package org.seismoj.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A recursive filter run forwards and backwards, so that no wave moves in time.
 *
 * <p>Each run of samples between gaps is filtered on its own. Its ends are continued by their
 * mirror image, tilted to carry on the local trend. The usual point reflection about the last
 * sample would put a step there whenever a record ends on a wave, and the filter would ring.
 */
public final class ZeroPhaseFilter {
  /** What is left of a disturbance after {@link #settlingSamples}. */
  private static final double SETTLED = 1e-7;

  /** Samples between checks for a state that has decayed towards the slow, subnormal numbers. */
  private static final int CHUNK = 512;

  private final Section[] sections;

  /** How far a sample's influence reaches: the margin that a block of a longer signal needs. */
  private final int settlingSamples;

  private final int trendSamples;

  ZeroPhaseFilter(List<Section> designed, double slowestPeriodSamples) {
    var paired = new ArrayList<>(designed);
    if (paired.size() % 2 == 1) paired.add(Section.IDENTITY);
    sections = paired.toArray(new Section[0]);
    double radius = 0.5;
    for (Section section : sections) radius = Math.max(radius, section.poleRadius());
    settlingSamples = (int) Math.min(1 << 22, Math.ceil(Math.log(SETTLED) / Math.log(radius)));
    trendSamples = (int) Math.min(1 << 22, 2 * slowestPeriodSamples);
  }

  /** A filtered copy; NaN stays NaN. */
  public double[] apply(double[] samples) {
    double[] filtered = samples.clone();
    applyInPlace(filtered, filtered.length);
    return filtered;
  }

  /** A view that filters block by block, as it is read. */
  public Signal apply(Signal signal) {
    return BlockwiseSignal.of(
        signal, settlingSamples, (block, first) -> applyInPlace(block, block.length));
  }

  /** Filters the first {@code count} samples. */
  public void applyInPlace(double[] samples, int count) {
    int from = 0;
    while (from < count) {
      int to = from;
      while (to < count && !Double.isNaN(samples[to])) to++;
      if (to > from) filterRun(samples, from, to);
      from = to + 1;
    }
  }

  private void filterRun(double[] x, int from, int to) {
    double[] head = continuation(x, from, 1, to - from);
    double[] tail = continuation(x, to - 1, -1, to - from);
    int outermost = head.length - 1;
    double[] state = steadyState(head[outermost]);
    run(head, outermost, -1, head.length, state);
    run(x, from, 1, to - from, state);
    run(tail, 0, 1, tail.length, state);
    state = steadyState(tail[outermost]);
    run(tail, outermost, -1, tail.length, state);
    run(x, to - 1, -1, to - from, state);
  }

  /** The samples beyond the end at {@code edge}, nearest first; {@code inward} is 1 or −1. */
  private double[] continuation(double[] x, int edge, int inward, int length) {
    double slope = slope(x, edge, inward, Math.min(length, trendSamples));
    double[] beyond = new double[Math.max(1, Math.min(length - 1, settlingSamples))];
    for (int k = 1; k <= beyond.length; k++) {
      beyond[k - 1] = x[edge + inward * Math.min(k, length - 1)] - 2 * slope * k;
    }
    return beyond;
  }

  /**
   * The trend per sample, weighted to the window's middle so that a wave at its end counts little.
   */
  private static double slope(double[] x, int edge, int inward, int count) {
    double middle = (count - 1) / 2.0;
    double rise = 0;
    double run = 0;
    for (int k = 0; k < count; k++) {
      double weight = (k - middle) * k * (count - 1.0 - k);
      rise += weight * (x[edge + inward * k] - x[edge]);
      run += weight * k;
    }
    return run > 0 ? rise / run : 0;
  }

  /** The state after an endless constant input: each section's last two inputs and outputs. */
  private double[] steadyState(double level) {
    double[] state = new double[4 * sections.length];
    double in = level;
    for (int s = 0; s < sections.length; s++) {
      double out = in * sections[s].gainAtZeroHz();
      Arrays.fill(state, 4 * s, 4 * s + 2, in);
      Arrays.fill(state, 4 * s + 2, 4 * s + 4, out);
      in = out;
    }
    return state;
  }

  private void run(double[] x, int first, int step, int count, double[] state) {
    for (int done = 0; done < count; done += CHUNK) {
      for (int s = 0; s < sections.length; s += 2) {
        int part = Math.min(CHUNK, count - done);
        if (sections[s].isBandPass() && sections[s + 1].isBandPass()) {
          runBandPasses(x, first + step * done, step, part, s, state);
        } else {
          runPair(x, first + step * done, step, part, s, state);
        }
      }
      for (int k = 0; k < state.length; k++) {
        if (Math.abs(state[k]) < 1e-100) state[k] = 0;
      }
    }
  }

  /**
   * Two sections in one loop, since the processor overlaps their chains of dependent steps. The
   * newest output is used last, which keeps those chains short.
   */
  private void runPair(double[] x, int first, int step, int count, int s, double[] state) {
    Section p = sections[s];
    Section q = sections[s + 1];
    double in1 = state[4 * s];
    double in2 = state[4 * s + 1];
    double mid1 = state[4 * s + 2];
    double mid2 = state[4 * s + 3];
    double out1 = state[4 * s + 6];
    double out2 = state[4 * s + 7];
    for (int n = 0, i = first; n < count; n++, i += step) {
      double in = x[i];
      double mid = p.b0() * in + p.b1() * in1 + p.b2() * in2 - p.a2() * mid2 - p.a1() * mid1;
      double out = q.b2() * mid2 + q.b1() * mid1 + q.b0() * mid - q.a2() * out2 - q.a1() * out1;
      x[i] = out;
      in2 = in1;
      in1 = in;
      mid2 = mid1;
      mid1 = mid;
      out2 = out1;
      out1 = out;
    }
    state[4 * s] = in1;
    state[4 * s + 1] = in2;
    state[4 * s + 2] = mid1;
    state[4 * s + 3] = mid2;
    state[4 * s + 6] = out1;
    state[4 * s + 7] = out2;
  }

  /** The same without the products that a band-pass does not need. */
  private void runBandPasses(double[] x, int first, int step, int count, int s, double[] state) {
    Section p = sections[s];
    Section q = sections[s + 1];
    double in1 = state[4 * s];
    double in2 = state[4 * s + 1];
    double mid1 = state[4 * s + 2];
    double mid2 = state[4 * s + 3];
    double out1 = state[4 * s + 6];
    double out2 = state[4 * s + 7];
    for (int n = 0, i = first; n < count; n++, i += step) {
      double in = x[i];
      double mid = p.b0() * (in - in2) - p.a2() * mid2 - p.a1() * mid1;
      double out = q.b0() * (mid - mid2) - q.a2() * out2 - q.a1() * out1;
      x[i] = out;
      in2 = in1;
      in1 = in;
      mid2 = mid1;
      mid1 = mid;
      out2 = out1;
      out1 = out;
    }
    state[4 * s] = in1;
    state[4 * s + 1] = in2;
    state[4 * s + 2] = mid1;
    state[4 * s + 3] = mid2;
    state[4 * s + 6] = out1;
    state[4 * s + 7] = out2;
  }
}
