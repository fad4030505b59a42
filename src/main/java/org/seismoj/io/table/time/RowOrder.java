package org.seismoj.io.table.time;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.io.table.cell.ClockScanner;
import org.seismoj.io.table.header.AppLayout;
import org.seismoj.io.table.rows.LineFaults;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.stats.Quantiles;

/**
 * Puts a sensor's rows in the order of their times. It leaves out repeated rows and stray stamps,
 * moves late rows into the holes that they left, and carries on after a gap where the clock jumps
 * back.
 */
final class RowOrder {
  /** A stamp this many steps from both its neighbours, which fit each other, is wrong. */
  private static final int STRAY_STEPS = 10;

  /** A first or last stamp this many steps from the rest is stale or garbled. */
  private static final int LONELY_STEPS = 100;

  /** Fewer late rows than this cannot be told from garbled stamps. */
  private static final int LEAST_JUMP_ROWS = 4;

  /** The gap left at a jump, in steps and at least in seconds: too long to be bridged. */
  private static final int JUMP_STEPS = 5;

  private static final double JUMP_S = 0.05;

  private final ParsedTable table;
  private final List<NumberColumn> values;

  private final LineFaults repeated = new LineFaults();
  private final LineFaults stray = new LineFaults();
  private final LineFaults moved = new LineFaults();
  private final LineFaults jumps = new LineFaults();
  private double periodS;

  RowOrder(ParsedTable table, List<NumberColumn> values) {
    this.table = table;
    this.values = values;
  }

  /**
   * The stamps, never going back except between packets. They stand still only if the clock is
   * coarser than the rows.
   */
  Stamps of(Stamps given) {
    double[] steps = given.sampledSteps();
    long back = Arrays.stream(steps).filter(step -> step < 0).count();
    double[] forward = Stamps.forward(steps);
    if (back > 9L * forward.length && given.timeS(0) > given.timeS(given.count() - 1)) {
      return of(given.picked(given.count(), i -> given.count() - 1 - i));
    }
    periodS = Quantiles.median(back > steps.length / 4 ? sortedSteps(given) : forward);
    boolean coarse = isCoarse(given, steps);
    Stamps plausible =
        given.packetS() > 0
            ? given
            : given.where(i -> isPlausible(given, i, coarse), table.store());
    double overlapS = PacketStamps.overlapS(plausible, periodS, values);
    double packetS = Math.max(given.packetS(), overlapS > 0 ? 1.5 * overlapS + 2 * periodS : 0);
    Stamps ordered =
        packetS > 0 ? asTheyStand(plausible, packetS) : withoutLonelyEnds(inOrder(plausible));
    if (overlapS > 0) {
      table.warn(
          "The stamps of packets overlap by up to {} ms; the samples were taken as even.",
          1000 * overlapS);
    }
    if (!table.layout().has(AppLayout.Trait.REPEATS_ROWS)
        && !table.layout().has(AppLayout.Trait.HOLDS_VALUES)) {
      repeated.report("Repeated rows were left out", table::warn);
    }
    stray.report("Rows whose time fits nowhere were left out", table::warn);
    moved.report("Rows that were out of order were sorted by time", table::warn);
    jumps.report(
        "The clock jumps back; the rows after it follow on, so later times may be shifted",
        table::warn);
    return ordered;
  }

  private static double[] sortedSteps(Stamps stamps) {
    int count = (int) Math.min(stamps.count(), TableLimits.MOVED_STRETCHES);
    double[] times = IntStream.range(0, count).mapToDouble(stamps::timeS).sorted().toArray();
    return Stamps.forward(Stamps.steps(times));
  }

  /** Whether different samples often share a stamp, so that a shared stamp is no repeated row. */
  private boolean isCoarse(Stamps stamps, double[] steps) {
    int shared = 0;
    int different = 0;
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] != 0) continue;
      shared++;
      long index = stamps.sampledIndex(i);
      if (!stamps.haveSame(values, index, index + 1)) different++;
    }
    return different > 2 + steps.length / 500 && different > shared / 20;
  }

  private boolean isPlausible(Stamps stamps, long i, boolean coarse) {
    if (i == 0) return true;
    double before = stamps.timeS(i - 1);
    double step = stamps.timeS(i) - before;
    if (step == 0 && !coarse) {
      repeated.add(table.lineOf(stamps.row(i)));
      return false;
    }
    if (Math.abs(step) > STRAY_STEPS * periodS && i + 1 < stamps.count()) {
      double across = stamps.timeS(i + 1) - before;
      if (across >= 0 && across < 3 * periodS) {
        stray.add(table.lineOf(stamps.row(i)));
        return false;
      }
    }
    return true;
  }

  /** Packets come in the order of their samples, whatever their stamps say. */
  private Stamps asTheyStand(Stamps stamps, double packetS) {
    var times = new NumberColumn.Builder(table.store(), true);
    double shiftS = 0;
    for (long i = 0; i < stamps.count(); i++) {
      if (i > 0 && stamps.stepTo(i) < -Math.max(packetS, PacketStamps.MOST_OVERLAP_S)) {
        jumps.add(table.lineOf(stamps.row(i)));
        shiftS += Math.max(2 * packetS, JUMP_STEPS * periodS) - stamps.stepTo(i);
      }
      times.add(stamps.timeS(i) + shiftS);
    }
    return new Stamps(stamps.count(), times.build()::get, stamps.rows(), packetS);
  }

  private Stamps inOrder(Stamps stamps) {
    long next = 1;
    while (next < stamps.count() && stamps.timeS(next) >= stamps.timeS(next - 1)) next++;
    if (next >= stamps.count()) return stamps;
    var placed = new PlacedRows(stamps, next);
    double shiftS = 0;
    while (next < stamps.count()) {
      if (placed.continues(next, shiftS)) {
        placed.add(next++, shiftS);
        continue;
      }
      long end = next;
      double latest = Double.NEGATIVE_INFINITY;
      for (; end < stamps.count() && stamps.timeS(end) >= latest; end++) {
        latest = stamps.timeS(end);
        if (latest + shiftS > placed.lastS()) break;
      }
      if (end == next) {
        placed.add(next++, shiftS);
      } else if (isJump(stamps, placed, next, end, shiftS)) {
        jumps.add(table.lineOf(stamps.row(next)));
        shiftS = shiftAfterJump(placed.lastS() - stamps.timeS(next), shiftS);
      } else {
        for (; next < end; next++) placeLate(stamps, placed, next, shiftS);
      }
      if (placed.stretches() > TableLimits.MOVED_STRETCHES) {
        throw table.fault("its rows are too far out of order; sort them by time");
      }
    }
    return placed.stamps(table.store());
  }

  /** Whether late rows claim times that other samples have, or lie far before the start. */
  private boolean isJump(Stamps stamps, PlacedRows placed, long from, long to, double shiftS) {
    long count = to - from;
    double lastS = stamps.timeS(to - 1);
    if (count < LEAST_JUMP_ROWS || lastS - stamps.timeS(from) > 2 * count * periodS) return false;
    if (lastS + shiftS < placed.firstS() - LONELY_STEPS * periodS && count > LONELY_STEPS) {
      return true;
    }
    long clashes = 0;
    for (long i = from; i < to && clashes < LONELY_STEPS; i++) {
      double timeS = stamps.timeS(i) + shiftS;
      if (!placed.hasRoomAt(timeS, periodS) && !isRepeat(stamps, placed, i, timeS)) clashes++;
    }
    return clashes >= LEAST_JUMP_ROWS;
  }

  /** When summer time ends, a clock goes back by just an hour and nothing is missing. */
  private double shiftAfterJump(double backS, double shiftS) {
    double stepAcross = shiftS + ClockScanner.HOUR_S - backS;
    return stepAcross > 0 && stepAcross < JUMP_STEPS * periodS
        ? shiftS + ClockScanner.HOUR_S
        : backS + Math.max(JUMP_STEPS, Math.ceil(JUMP_S / periodS)) * periodS;
  }

  private void placeLate(Stamps stamps, PlacedRows placed, long i, double shiftS) {
    double timeS = stamps.timeS(i) + shiftS;
    boolean room = placed.hasRoomAt(timeS, periodS);
    (room ? moved : isRepeat(stamps, placed, i, timeS) ? repeated : stray)
        .add(table.lineOf(stamps.row(i)));
    if (room) placed.add(i, shiftS);
  }

  private boolean isRepeat(Stamps stamps, PlacedRows placed, long i, double timeS) {
    long twin = placed.indexAt(timeS);
    return twin >= 0 && stamps.haveSame(values, twin, i);
  }

  private Stamps withoutLonelyEnds(Stamps stamps) {
    long first = 0;
    long last = stamps.count() - 1;
    double lonelyS = Math.max(1, LONELY_STEPS * periodS);
    while (last - first > 1 && stamps.stepTo(first + 1) > lonelyS) {
      stray.add(table.lineOf(stamps.row(first++)));
    }
    while (last - first > 1 && stamps.stepTo(last) > lonelyS) {
      stray.add(table.lineOf(stamps.row(last--)));
    }
    long skipped = first;
    return first == 0
        ? new Stamps(last + 1, stamps.times(), stamps.rows())
        : stamps.picked(last + 1 - first, i -> i + skipped);
  }
}
