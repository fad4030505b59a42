package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.List;
import org.seismoj.signal.Indices;
import org.seismoj.signal.TemplateMatching;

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
  private record Examples(WhitenedAxis axis, float[][] each, float[] sum, double common) {
    /** Trusts a template as far as it is not noise, and an axis as far as it has little. */
    double weight() {
      return each.length * common / (1 + (each.length - 1) * common) / (1 + LEAST_NOISE - common);
    }

    double say() {
      return weight() * common;
    }
  }

  private final MotionEpoch epoch;
  private final TemplateMatching matching;

  /** Outside these places a template meets only hidden samples, which are 0. */
  private final int firstPlace;

  private final int endPlace;

  MatchedFilter(MotionEpoch epoch) {
    this.epoch = epoch;
    matching = new TemplateMatching(epoch.samples());
    int[] visible = Indices.where(epoch.visible().length, block -> epoch.visible()[block]);
    firstPlace = visible.length == 0 ? 0 : visible[0] * BlockPower.BLOCK - LENGTH;
    endPlace =
        visible.length == 0 ? 0 : (visible[visible.length - 1] + 1) * BlockPower.BLOCK + LEAD;
  }

  /** The likeness at every tick to the mean of examples, in units of its standard deviation. */
  double[] match(int[] ticks) {
    List<Examples> all = epoch.axes().stream().map(axis -> examples(axis, ticks)).toList();
    double best = all.stream().mapToDouble(Examples::say).max().orElse(0);
    float[] likeness = new float[epoch.samples() + 2 * WhitenedAxis.PAD];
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
    float[] likeness = new float[epoch.samples() + 2 * WhitenedAxis.PAD];
    float[] template = new float[LENGTH];
    for (WhitenedAxis axis : epoch.axes()) {
      axis.copy(tick - 2 * LEAD, template);
      add(axis, tapered(template, 1), likeness, 0, epoch.samples());
    }
    int own = WhitenedAxis.PAD + tick / 2;
    Arrays.fill(likeness, own - LENGTH / 3, own + LENGTH / 3, 0);
    return standardised(likeness);
  }

  private void add(WhitenedAxis axis, float[] template, float[] likeness, int from, int to) {
    int first = WhitenedAxis.PAD + Math.max(from, firstPlace);
    int count = WhitenedAxis.PAD + Math.min(to, endPlace) - first;
    if (count > 0) matching.add(axis.white(), first - LEAD, template, likeness, first, count);
  }

  private static Examples examples(WhitenedAxis axis, int[] ticks) {
    float[][] each = new float[ticks.length][LENGTH];
    float[] sum = new float[LENGTH];
    double own = Double.MIN_NORMAL;
    for (int i = 0; i < ticks.length; i++) {
      axis.copy(ticks[i] - 2 * LEAD, each[i]);
      TemplateMatching.addTimes(sum, each[i], 1);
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
      TemplateMatching.addTimes(template, examples.each()[i], -1);
      count--;
    }
    return tapered(template, count == 0 ? 0 : (float) examples.weight() / count);
  }

  private static float[] tapered(float[] template, float gain) {
    for (int k = 0; k < LENGTH; k++) template[k] *= gain * (1 - TAPER * k / LENGTH);
    return template;
  }

  private double[] standardised(float[] likeness) {
    float[] between = WhitenedAxis.halfSampleLater(likeness, matching);
    double power = energy(likeness) / (epoch.visibleS() * MotionEpoch.RATE_HZ);
    double scale = power > 0 ? 1 / Math.sqrt(power) : 0;
    double[] z = new double[epoch.ticks()];
    for (int i = 0; i < z.length / 2; i++) {
      z[2 * i] = scale * likeness[WhitenedAxis.PAD + i];
      z[2 * i + 1] = scale * between[WhitenedAxis.PAD + i];
    }
    return z;
  }

  private static double energy(float[] x) {
    float sum = 0;
    for (float value : x) sum += value * value;
    return sum;
  }
}
