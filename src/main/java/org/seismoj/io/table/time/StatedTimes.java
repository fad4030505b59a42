package org.seismoj.io.table.time;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.seismoj.io.table.cell.ClockScanner;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.LineFaults;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.rows.ParsedTable.Values;
import org.seismoj.io.table.rows.RowRemarks.Block;
import org.seismoj.io.table.source.TableLimits;

/**
 * Times the rows of a lab program's export. Its hardware samples evenly at the rate in the header,
 * which is more exact than a column of rounded times. That column counts only where it disagrees,
 * as after rows were cut out. Blocks are placed by the clock times in their headers.
 */
public final class StatedTimes {
  /** Times with six significant digits may be off by this share. */
  private static final double ROUNDING = 1e-5;

  /** A block that starts this near the end of the one before carries it on. */
  private static final double CARRIES_ON_S = 0.02;

  /** The gap before a block whose start is unknown. */
  private static final double PAUSE_S = 1;

  /** A counter that skips in more rows than this share counts something else. */
  private static final double MOST_SKIPS = 0.05;

  private final @Nullable LongToDoubleFunction clock;
  private final double stepS;
  private final NumberColumn.Builder times;
  private final LineFaults unlike = new LineFaults();
  private final LineFaults shifted = new LineFaults();
  private double nextS;
  private double pausedS;

  /** The clock time of time 0, as the last block tells it. */
  private double zeroS;

  private StatedTimes(@Nullable LongToDoubleFunction clock, double rateHz, ColumnStore store) {

    this.clock = clock;
    stepS = 1 / rateHz;
    times = new NumberColumn.Builder(store, true);
  }

  /**
   * Each row's time from the first, in seconds; NaN for a row that is left out.
   *
   * @param clock the seconds in the table's column of times, if it has one
   */
  public static LongToDoubleFunction of(
      ParsedTable table, @Nullable LongToDoubleFunction clock, double rateHz) {
    var stated =
        new StatedTimes(clock != null ? clock : byCounter(table, rateHz), rateHz, table.store());
    List<Block> blocks = table.remarks().blocks();
    for (int i = 0; i < blocks.size(); i++) {
      long end =
          Math.min(
              table.rows(), i + 1 < blocks.size() ? blocks.get(i + 1).firstRow() : Long.MAX_VALUE);
      if (blocks.get(i).firstRow() < end) stated.add(blocks.get(i), end);
    }

    stated.unlike.report(
        "Blocks with other channels, units or rates than the first were left out; export them on their own",
        table::warn);
    stated.shifted.report(
        "Blocks whose start is not stated, or is too far off, follow on after a gap of a second",
        table::warn);
    return stated.times.build()::get;
  }

  private void add(Block block, long end) {
    long first = block.firstRow();
    if (!block.alike()) {
      unlike.add(block.line());
      times.addMissing(end - first);
      return;
    }
    double startS = nextS == 0 ? 0 : nextS + stepS * Math.rint(pauseBefore(block) / stepS);
    zeroS = block.startS() - startS;
    long timed = first;
    while (timed < end - 1 && Double.isNaN(stampS(timed))) timed++;
    double originS = stampS(timed) - (timed - first) * stepS;
    boolean even = isEven(first, end, originS);
    for (long row = first; row < end; row++) {
      double timeS = startS + (even ? (row - first) * stepS : stampS(row) - originS);
      times.add(timeS);
      if (timeS + stepS > nextS) nextS = timeS + stepS;
    }
  }

  private double pauseBefore(Block block) {
    long row = block.firstRow();
    double stampedS = stampS(row) - stampS(row - 1) - stepS;
    double statedS = block.startS() - zeroS - nextS;
    double pauseS = statedS > -Math.max(stepS, CARRIES_ON_S) ? statedS : stampedS;
    if (Math.abs(pauseS) < Math.max(stepS, CARRIES_ON_S)) return 0;
    if (pauseS > 0 && (pausedS + pauseS) / stepS < TableLimits.MISSING_SAMPLES) {
      pausedS += pauseS;
      return pauseS;
    }
    shifted.add(block.line());
    return PAUSE_S;
  }

  /** Whether the stamps are just the stated rate's, rounded. */
  private boolean isEven(long first, long end, double originS) {
    if (clock == null) return true;
    double tickS = Double.POSITIVE_INFINITY;
    double worstS = 0;
    for (long row = first; row < end; row++) {
      double stampS = stampS(row);
      double step = row > first ? stampS - stampS(row - 1) : 0;
      if (step > 0) tickS = Math.min(tickS, step);
      double offS = Math.abs(stampS - originS - (row - first) * stepS);
      offS -= ROUNDING * Math.min(Math.abs(stampS), ClockScanner.DAY_S);
      if (offS > worstS) worstS = offS;
    }
    return worstS < (tickS > 1.5 * stepS ? 1.01 * tickS : 0.9 * stepS);
  }

  private double stampS(long row) {
    return clock == null ? Double.NaN : clock.applyAsDouble(row);
  }

  /** OpenSignals numbers its samples, round and round, which shows those that the radio lost. */
  private static @Nullable LongToDoubleFunction byCounter(ParsedTable table, double rateHz) {
    Values counter = table.columns().get(0);
    if (!counter.name().equals("nSeq")) return null;
    NumberColumn numbers = counter.column();
    DoubleSummaryStatistics range =
        LongStream.range(0, table.rows())
            .mapToDouble(numbers::get)
            .filter(Double::isFinite)
            .summaryStatistics();
    double round = range.getMax() - range.getMin() + 1;
    var times = new NumberColumn.Builder(table.store(), true);
    double lost = 0;
    long skips = 0;
    for (long row = 0; row < table.rows(); row++) {
      double step = row == 0 ? 1 : (numbers.get(row) - numbers.get(row - 1) + round) % round;
      if (step > 1) {
        lost += step - 1;
        skips++;
      }
      times.add((row + lost) / rateHz);
    }
    return skips == 0 || skips > MOST_SKIPS * table.rows() ? null : times.build()::get;
  }
}
