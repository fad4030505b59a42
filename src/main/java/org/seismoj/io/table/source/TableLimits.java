package org.seismoj.io.table.source;

/** How much a table may hold. Each limit lies well above real use, and bounds time or memory. */
public final class TableLimits {
  public static final int LINE_BYTES = 1 << 16;
  public static final int COLUMNS = 512;

  /** Lines that may stand above the first row of numbers. */
  public static final int TITLE_LINES = 500;

  static final int TABLES = 64;
  static final int ZIP_ENTRIES = 10_000;
  static final long UNPACKED_BYTES = 128L << 30;

  /** Tables of measurements pack 3 to 20 times. Only checked above {@link #FREE_UNPACKED_BYTES}. */
  static final int PACKING_RATIO = 200;

  static final long FREE_UNPACKED_BYTES = 16 << 20;
  public static final int DAYS = 60;
  public static final double DURATION_S = DAYS * 86_400.0;
  public static final double RATE_HZ = 100_000;

  /** The gaps may add up to this many samples, and {@link #MISSING_PER_ROW} more for each row. */
  public static final long MISSING_SAMPLES = 100_000_000;

  public static final int MISSING_PER_ROW = 20;

  /** Stretches of rows that have to be moved to put a table in order. */
  public static final int MOVED_STRETCHES = 300_000;

  /** Blocks of rows, each under a header of its own. */
  public static final int BLOCKS = 500_000;

  /** Later comments, and the rest of a longer one, are left out. */
  public static final int COMMENTS = 200_000;

  public static final int COMMENT_CHARS = 256;

  private TableLimits() {}
}
