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
  XML_DEPTH(32, "levels of XML elements"),
  /** Each segment's files are mapped, and a process may have some 65,000 mappings. */
  SEGMENTS(20_000, "segments"),
  PIECES(500_000, "separate stretches of signal"),
  BEATS(10_000_000, "beats");

  private final double most;
  private final String what;

  Limit(double most, String what) {
    this.most = most;
    this.what = what;
  }

  /**
   * Throws an {@link InputException} that names the file and the limit, if an amount is over it.
   */
  public void check(Path file, double amount) {
    if (!(amount <= most)) {
      throw InputException.in(
          file,
          String.format(
              Locale.ROOT, "has more than %,.0f %s, which is SeismoJ's limit", most, what));
    }
  }

  /** Checks a channel's rate, length and duration. */
  public static void checkChannel(Path file, double rateHz, double samples) {
    RATE.check(file, rateHz);
    DAYS.check(file, samples / rateHz / 86_400);
    SAMPLES.check(file, samples);
  }
}
