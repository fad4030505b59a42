package org.seismoj.io.matlab;

import java.io.EOFException;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Frames;
import org.seismoj.io.binary.JoinedSignal;
import org.seismoj.io.binary.JoinedSignal.Piece;
import org.seismoj.signal.Signal;

/**
 * A variable of real numbers with two dimensions. Its longer side is taken as time, and its shorter
 * as channels.
 *
 * @param path its name, after those of the structs that hold it: {@code rec.ecg}
 * @param interleaved whether its channels take turns in the bytes, or follow one another
 */
record Matrix(
    String path,
    long rows,
    long columns,
    Bytes bytes,
    long origin,
    Coding coding,
    boolean interleaved) {
  /** Wider matrices are images or the like. */
  private static final int MOST_CHANNELS = 256;

  /** Long enough to hold a heartbeat or a breath at any usual rate. */
  private static final int RISING_SAMPLES = 1 << 14;

  /** A variable as MATLAB stores it, column by column. */
  static Matrix byColumns(
      String path, long rows, long columns, Bytes bytes, long origin, Coding coding)
      throws EOFException {
    bytes.require(origin, rows * columns * (coding.bits() / 8));
    return new Matrix(path, rows, columns, bytes, origin, coding, rows < columns);
  }

  /** Whether a variable of this size may be a recording, or tell about one. */
  static boolean mayMatter(long rows, long columns) {
    return Math.min(rows, columns) > 0 && Math.min(rows, columns) <= MOST_CHANNELS;
  }

  long length() {
    return Math.max(rows, columns);
  }

  int channels() {
    return (int) Math.min(rows, columns);
  }

  /** A channel, counted from 0, as a signal of 1 Hz. */
  Signal channel(int number) {
    return channel(number, 1, Calibration.NONE);
  }

  Signal channel(int number, double rateHz, Calibration calibration) {
    Signal stored =
        new Frames(bytes, origin, coding, interleaved ? channels() : 1)
            .channel(interleaved ? number : 0, 1, rateHz, calibration);
    var part = new Piece(0, stored, interleaved ? 0 : number * length(), length());
    return JoinedSignal.of(rateHz, length(), List.of(part));
  }

  /**
   * Whether its first channel begins as times do, and no signal: rising, or resting for a moment.
   */
  boolean rises() {
    double[] x = channel(0).read(0, (int) Math.min(length(), RISING_SAMPLES));
    long up = IntStream.range(1, x.length).filter(i -> x[i] > x[i - 1]).count();
    long down = IntStream.range(1, x.length).filter(i -> x[i] < x[i - 1]).count();
    return up > x.length / 256 && up > 20 * down;
  }

  /** A number by its row and column from 0; NaN if there is none. */
  double get(long row, long column) {
    if (row >= rows || column >= columns) return Double.NaN;
    return rows >= columns
        ? channel((int) column).read(row, 1)[0]
        : channel((int) row).read(column, 1)[0];
  }
}
