package org.seismoj.beat.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Smoother;
import org.seismoj.signal.TemplateMatching;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * Half a minute or so of all axes, on one clock: short enough for the beats to look alike. Places
 * in it are counted in ticks, which are half samples.
 *
 * @param visible for each block of {@link BlockPower}, whether a beat could show in it
 * @param loudness each block's power, with every axis in units of its quieter blocks
 * @param unrest the loudness, smoothed over about a beat
 */
record MotionEpoch(
    double startS, List<WhitenedAxis> axes, boolean[] visible, double[] loudness, double[] unrest) {
  static final double RATE_HZ = 100;
  static final double TICK_S = 0.5 / RATE_HZ;
  static final double BLOCK_S = BlockPower.BLOCK / RATE_HZ;
  static final int BLOCK_TICKS = 2 * BlockPower.BLOCK;

  /** Loud and quiet stretches are judged over this many blocks to each side. */
  private static final int STRETCH = 5;

  /** Five times the amplitude of the quieter stretches. */
  private static final double LOUD = 25;

  /**
   * Reads the first {@code used} channels; the first {@code inMg}, accelerations in mg, tell
   * movement.
   */
  static MotionEpoch read(List<Vibration> channels, int inMg, int used, double startS, int blocks) {
    List<Trace> raw =
        channels.stream()
            .limit(Math.max(inMg, used))
            .map(c -> c.raw(startS, startS + blocks * BLOCK_S))
            .toList();
    boolean[] still = MovementMask.still(raw.subList(0, inMg), startS, blocks);
    boolean[] visible = new boolean[blocks];
    double[] loudness = new double[blocks];
    var axes = new ArrayList<WhitenedAxis>();
    var matching = new TemplateMatching(blocks * BlockPower.BLOCK);
    for (int c = 0; c < used && count(still) > 0; c++) {
      boolean[] present = new boolean[blocks];
      float[] x = channels.get(c).resampled(raw.get(c), startS, present);
      for (int b = 0; b < blocks; b++) present[b] &= still[b];
      double[] power = BlockPower.power(x);
      double quiet = BlockPower.quiet(Smoother.triangle(STRETCH).smooth(power), present);
      if (!(quiet > 0)) continue;
      for (int b = 0; b < blocks; b++) {
        visible[b] |= present[b];
        loudness[b] += power[b] / quiet / used;
      }
      axes.add(WhitenedAxis.of(x, present, matching));
    }
    return new MotionEpoch(
        startS, axes, visible, loudness, Smoother.triangle(STRETCH).smooth(loudness));
  }

  int samples() {
    return visible.length * BlockPower.BLOCK;
  }

  int ticks() {
    return 2 * samples();
  }

  double visibleS() {
    return count(visible) * BLOCK_S;
  }

  /** How much the axes vibrate. A geometric mean, so that epochs compare whatever the units. */
  double size() {
    return Math.exp(axes.stream().mapToDouble(axis -> Math.log(axis.size())).average().orElse(0));
  }

  double timeAt(double tick) {
    return startS + tick * TICK_S;
  }

  /** Whether all blocks from one tick to another are visible. */
  boolean isVisible(int fromTick, int toTick) {
    for (int b = fromTick / BLOCK_TICKS; b <= toTick / BLOCK_TICKS; b++) {
      if (!visible[b]) return false;
    }
    return true;
  }

  /** The greatest loudness from one tick to another. */
  double loudest(int fromTick, int toTick) {
    int block = Peaks.highest(loudness, fromTick / BLOCK_TICKS, toTick / BLOCK_TICKS + 1);
    return block < 0 ? 0 : loudness[block];
  }

  double unrestAt(int tick) {
    return unrest[tick / BLOCK_TICKS];
  }

  /** The median unrest at some places. */
  double unrestAt(int[] ticks) {
    return Quantiles.median(Arrays.stream(ticks).mapToDouble(this::unrestAt).toArray());
  }

  /** This epoch with its loud stretches hidden, for a short calm amid movement. */
  MotionEpoch calm() {
    boolean[] calm = visible.clone();
    for (int b = 0; b < calm.length; b++) calm[b] &= unrest[b] < LOUD;
    return new MotionEpoch(
        startS, axes.stream().map(axis -> axis.within(calm)).toList(), calm, loudness, unrest);
  }

  private static int count(boolean[] flags) {
    int count = 0;
    for (boolean flag : flags) count += flag ? 1 : 0;
    return count;
  }
}
