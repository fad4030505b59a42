package org.seismoj.io.binary;

import java.nio.file.Path;
import java.util.Locale;
import org.seismoj.base.InputException;

/**
 * The most that the readers of binary formats take: far above real use, and safe in a small heap.
 */
public enum Limit {
  CHANNELS(2048, "channels"),
  RATE(1e6, "samples a second"),
  DAYS(100, "days"),
  /** Ten days at 10 kHz fit. Gaps count, as they take time to go through but no room in a file. */
  SAMPLES(1e10, "samples in a channel"),
  HEADER_BYTES(4 << 20, "bytes of header"),
  LINE_LENGTH(1 << 16, "characters in a line"),
  MARKUP(1 << 20, "characters in an XML tag or comment, or between two samples of JSON"),
  XML_DEPTH(32, "levels of XML elements"),
  /** Each segment's files are mapped, and a process may have some 65,000 mappings. */
  SEGMENTS(20_000, "segments"),
  PIECES(500_000, "separate stretches of signal"),
  PACKING(200, "times its own size packed into it"),
  VARIABLES(20_000, "variables, fields and cells"),
  HDF5_BLOCKS(1e6, "HDF5 blocks"),
  HDF5_BLOCK_BYTES(32 << 20, "bytes in an HDF5 block or row of chunks"),
  MISSING_CELLS(1e8, "cells that cannot be read"),
  ANNOTATION_BYTES(4 << 20, "bytes of annotations in a data record"),
  /** A beat takes two bytes, so this holds ten days at any heart rate. */
  ANNOTATION_FILE_BYTES(16 << 20, "bytes of annotations");

  public static final double DAY_S = 86_400;

  private final double most;
  private final String what;

  Limit(double most, String what) {
    this.most = most;
    this.what = what;
  }

  public boolean allows(double amount) {
    return amount <= most;
  }

  /**
   * Throws an {@link InputException} that names the file and the limit, if an amount is over it.
   */
  public void check(Path file, double amount) {
    if (!allows(amount)) {
      throw InputException.in(
          file,
          String.format(
              Locale.ROOT, "has more than %,.0f %s, which is SeismoJ's limit", most, what));
    }
  }

  /** Checks a channel's rate, length and duration. */
  public static void checkChannel(Path file, double rateHz, double samples) {
    RATE.check(file, rateHz);
    DAYS.check(file, samples / rateHz / DAY_S);
    SAMPLES.check(file, samples);
  }
}
