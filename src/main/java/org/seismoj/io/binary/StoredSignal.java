package org.seismoj.io.binary;

import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.TriangularMeans;

/** One channel of {@link Frames}, decoded and calibrated as it is read. */
record StoredSignal(Frames frames, long first, int perFrame, double rateHz, Calibration calibration)
    implements Signal {
  /** Numbers fetched at a time: few enough to stay in the processor's nearest cache. */
  private static final int BATCH = 4096;

  /** Fewer samples than this are quicker to fetch one by one. */
  private static final int LEAST_BATCH = 16;

  @Override
  public long length() {
    return frames.count() * perFrame;
  }

  @Override
  public void copy(long from, double[] into, int offset, int count) {
    long stride = perFrame == 1 ? frames.width() : 1;
    boolean batched = frames.coding() == Coding.INT16 && stride <= BATCH / LEAST_BATCH;
    short[] batch = new short[batched ? (int) Math.min(BATCH, count * stride) : 0];
    for (int done = 0; done < count; ) {
      long index = indexOf(from + done);
      int run = runAt(from + done, count - done);
      if (batched && run >= LEAST_BATCH) {
        run = Math.min(run, batch.length / (int) stride);
        frames.bytes().copy(frames.origin() + 2 * index, batch, 0, (run - 1) * (int) stride + 1);
        calibrate(batch, (int) stride, into, offset + done, run);
      } else {
        decode(index, stride, into, offset + done, run);
      }
      done += run;
    }
  }

  /** A day's ECG has so many samples that only their means are worth calibrating. */
  @Override
  public void readMeans(long centre, int factor, double[] into, int offset, int count) {
    long from = centre - factor;
    int span = TriangularMeans.span(factor, count);
    boolean whole =
        frames.coding() == Coding.INT16
            && isComplete()
            && factor <= TriangularMeans.LARGEST_WHOLE_FACTOR;
    boolean adjoining = perFrame == frames.width() || perFrame >= LEAST_BATCH;
    if (!whole || !adjoining || from < 0 || from + span > length()) {
      Signal.super.readMeans(centre, factor, into, offset, count);
      return;
    }
    short[] stored = new short[span];
    for (int done = 0; done < span; ) {
      int run = runAt(from + done, Math.min(2 * BATCH, span - done));
      frames.bytes().copy(frames.origin() + 2 * indexOf(from + done), stored, done, run);
      done += run;
    }
    TriangularMeans.of(stored, factor, into, offset);
    double baseline = calibration.baseline();
    double step = calibration.step();
    for (int i = offset; i < offset + count; i++) into[i] = (into[i] - baseline) * step;
  }

  @Override
  public TimeRanges gaps() {
    return isComplete() ? TimeRanges.NONE : Signal.super.gaps();
  }

  /** Whether every stored number stands for a value. */
  boolean isComplete() {
    return Double.isNaN(calibration.invalid()) && !frames.coding().isFloatingPoint();
  }

  /** A sample's place among the numbers of all channels. */
  private long indexOf(long sample) {
    return sample / perFrame * frames.width() + first + sample % perFrame;
  }

  /** How many samples from one on, and at most {@code most}, lie evenly spaced in the file. */
  private int runAt(long sample, int most) {
    boolean oneRun = perFrame == 1 || perFrame == frames.width();
    return oneRun ? most : Math.min(most, perFrame - (int) (sample % perFrame));
  }

  private void calibrate(short[] stored, int stride, double[] into, int offset, int count) {
    double baseline = calibration.baseline();
    double step = calibration.step();
    if (stride == 1) {
      for (int i = 0; i < count; i++) into[offset + i] = (stored[i] - baseline) * step;
    } else {
      for (int i = 0; i < count; i++) into[offset + i] = (stored[i * stride] - baseline) * step;
    }
    if (Double.isNaN(calibration.invalid())) return;
    int invalid = (int) calibration.invalid();
    for (int i = 0; i < count; i++) {
      if (stored[i * stride] == invalid) into[offset + i] = Double.NaN;
    }
  }

  private void decode(long index, long stride, double[] into, int offset, int count) {
    Coding coding = frames.coding();
    for (int i = 0; i < count; i++) {
      into[offset + i] =
          calibration.apply(coding.decode(frames.bytes(), frames.origin(), index + i * stride));
    }
  }
}
