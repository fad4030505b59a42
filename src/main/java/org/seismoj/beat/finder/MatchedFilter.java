package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.List;

/**
 * Tells how much every place of an epoch resembles some example beats, on all axes together.
 *
 * <p>No place is compared with a template that holds its own samples. Otherwise any set of places,
 * even in noise, would seem alike, and a wrong beat would confirm itself.
 */
final class MatchedFilter {
  /** A template starts this many samples before its place. */
  private static final int LEAD = 10;

  /** Samples in a template: it takes in the diastolic complex. */
  private static final int LENGTH = 48;

  /** The template's end counts this much less than its start, since systole's length varies. */
  private static final float TAPER = 0.5f;

  /** The epoch is matched in this many parts, each against the examples in the others. */
  private static final int PARTS = 8;

  /** Keeps a nearly noiseless axis from silencing the rest. */
  private static final double LEAST_NOISE = 0.15;

  /** An axis with less than this share of the best one's say is not worth its time. */
  private static final double NEGLIGIBLE = 0.15;

  /** An axis's examples, their sum, and the share of their power that they have in common. */
  private record Examples(Axis axis, float[][] each, float[] sum, double common) {
    /** Trusts a template as far as it is not noise, and an axis as far as it has little. */
    double weight() {
      return each.length * common / (1 + (each.length - 1) * common) / (1 + LEAST_NOISE - common);
    }

    double say() {
      return weight() * common;
    }
  }

  private final Epoch epoch;
  private final Fir fir;

  MatchedFilter(Epoch epoch) {
    this.epoch = epoch;
    fir = new Fir(epoch.samples());
  }

  /** The likeness at every tick to the mean of examples, in units of its standard deviation. */
  double[] match(int[] ticks) {
    List<Examples> all = epoch.axes().stream().map(axis -> examples(axis, ticks)).toList();
    double best = all.stream().mapToDouble(Examples::say).max().orElse(0);
    float[] likeness = new float[epoch.samples() + 2 * Axis.PAD];
    for (Examples examples : all) {
      if (examples.say() < NEGLIGIBLE * best) continue;
      for (int part = 0; part < PARTS; part++) {
        int from = part * epoch.samples() / PARTS;
        int to = (part + 1) * epoch.samples() / PARTS;
        add(examples.axis(), templateWithout(examples, ticks, from, to), likeness, from, to);
      }
    }
    return standardised(likeness);
  }

  /** The likeness to a single place, and 0 around that place itself. */
  double[] matchOne(int tick) {
    float[] likeness = new float[epoch.samples() + 2 * Axis.PAD];
    float[] template = new float[LENGTH];
    for (Axis axis : epoch.axes()) {
      axis.copy(tick - 2 * LEAD, template);
      add(axis, tapered(template, 1), likeness, 0, epoch.samples());
    }
    int own = Axis.PAD + tick / 2;
    Arrays.fill(likeness, own - LENGTH / 3, own + LENGTH / 3, 0);
    return standardised(likeness);
  }

  private void add(Axis axis, float[] template, float[] likeness, int from, int to) {
    fir.add(axis.white(), Axis.PAD + from - LEAD, template, likeness, Axis.PAD + from, to - from);
  }

  private static Examples examples(Axis axis, int[] ticks) {
    float[][] each = new float[ticks.length][LENGTH];
    float[] sum = new float[LENGTH];
    double own = Double.MIN_NORMAL;
    for (int i = 0; i < ticks.length; i++) {
      axis.copy(ticks[i] - 2 * LEAD, each[i]);
      Fir.addTimes(sum, each[i], 1);
      own += energy(each[i]);
    }
    double common = (energy(sum) - own) / Math.max(1, ticks.length - 1) / own;
    return new Examples(axis, each, sum, Math.max(0.01, common));
  }

  private static float[] templateWithout(Examples examples, int[] ticks, int from, int to) {
    float[] template = examples.sum().clone();
    int count = ticks.length;
    for (int i = 0; i < ticks.length; i++) {
      if (ticks[i] / 2 < from - 2 || ticks[i] / 2 >= to + 2) continue;
      Fir.addTimes(template, examples.each()[i], -1);
      count--;
    }
    return tapered(template, count == 0 ? 0 : (float) examples.weight() / count);
  }

  private static float[] tapered(float[] template, float gain) {
    for (int k = 0; k < LENGTH; k++) template[k] *= gain * (1 - TAPER * k / LENGTH);
    return template;
  }

  private double[] standardised(float[] likeness) {
    float[] between = Axis.halfSampleLater(likeness, fir);
    double power = energy(likeness) / (epoch.visibleS() * Epoch.RATE_HZ);
    double scale = power > 0 ? 1 / Math.sqrt(power) : 0;
    double[] z = new double[epoch.ticks()];
    for (int i = 0; i < z.length / 2; i++) {
      z[2 * i] = scale * likeness[Axis.PAD + i];
      z[2 * i + 1] = scale * between[Axis.PAD + i];
    }
    return z;
  }

  private static double energy(float[] x) {
    float sum = 0;
    for (float value : x) sum += value * value;
    return sum;
  }
}
