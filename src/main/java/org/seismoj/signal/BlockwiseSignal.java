package org.seismoj.signal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A signal computed from another in overlapping blocks, as it is read. The blocks lie on a fixed
 * grid, so values do not depend on what is read first or by which thread. Recent blocks are kept,
 * in single precision, up to 32 MB.
 */
public final class BlockwiseSignal extends SignalView {
  private static final int KEPT_SAMPLES = 1 << 23;
  private static final int SHORTEST_BLOCK = 1 << 14;

  /** What is done to each block. */
  @FunctionalInterface
  public interface Transform {
    /** Changes samples in place; {@code first} is the index of the first, and NaN lies outside. */
    void apply(double[] samples, long first);
  }

  private record Block(long number, float[] values) {}

  private final int margin;
  private final Transform transform;
  private final int blockLength;
  private final AtomicReferenceArray<@Nullable Block> kept;

  private BlockwiseSignal(Signal source, int margin, Transform transform) {
    super(source);
    this.margin = (int) Math.min(margin, source.length());
    this.transform = transform;
    blockLength = Math.max(SHORTEST_BLOCK, 4 * this.margin);
    kept = new AtomicReferenceArray<>(Math.max(4, KEPT_SAMPLES / blockLength));
  }

  /** The transform sees {@code margin} more samples on each side than are kept. */
  public static Signal of(Signal source, int margin, Transform transform) {
    return new BlockwiseSignal(source, margin, transform);
  }

  @Override
  public void copy(long from, double[] into, int offset, int count) {
    int done = 0;
    while (done < count) {
      float[] values = block((from + done) / blockLength);
      int first = (int) ((from + done) % blockLength);
      int part = Math.min(count - done, values.length - first);
      for (int i = 0; i < part; i++) into[offset + done + i] = values[first + i];
      done += part;
    }
  }

  private float[] block(long number) {
    int slot = (int) (number % kept.length());
    Block block = kept.get(slot);
    if (block == null || block.number() != number) {
      block = new Block(number, compute(number * blockLength));
      kept.set(slot, block);
    }
    return block.values();
  }

  private float[] compute(long first) {
    float[] values = new float[(int) Math.min(blockLength, length() - first)];
    double[] samples = source.read(first - margin, values.length + 2 * margin);
    transform.apply(samples, first - margin);
    for (int i = 0; i < values.length; i++) values[i] = (float) samples[margin + i];
    return values;
  }
}
