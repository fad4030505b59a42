package org.seismoj.io.table.time;

import java.util.List;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.io.table.rows.ReadContext;
import org.seismoj.signal.Sinc;

/** Puts samples with known, rising times on an even grid that starts with the first. */
final class Regridder {
  /** Up to two lost samples are bridged; a longer step is a gap. */
  static final double BRIDGED_STEPS = 3.5;

  /** A grid point this close to a sample, in steps, takes it unchanged. */
  private static final double SAME_PLACE = 0.005;

  /** Steps that differ by no more than this share are even. */
  private static final double EVEN = 0.02;

  private static final int WINDOW = 2048;
  private static final int MARGIN = Sinc.REACH;

  private final Stamps stamps;
  private final List<NumberColumn> columns;
  private final double stepS;
  private final List<NumberColumn.Builder> grid;
  private final UnevenSinc uneven = new UnevenSinc();

  /** The samples at hand, with times from the first stamp; NaN before and after the stamps. */
  private final double[] times = new double[WINDOW + 2 * MARGIN];

  private final double[][] samples;
  private long next;

  private Regridder(Stamps stamps, List<NumberColumn> columns, double stepS, ColumnStore store) {
    this.stamps = stamps;
    this.columns = columns;
    this.stepS = stepS;
    grid = columns.stream().map(unused -> new NumberColumn.Builder(store, false)).toList();
    samples = new double[columns.size()][times.length];
  }

  static List<NumberColumn> regrid(
      Stamps stamps, List<NumberColumn> columns, double stepS, ReadContext reading) {
    var regridder = new Regridder(stamps, columns, stepS, reading.store());
    for (long first = 0; first < stamps.count(); first += WINDOW) {
      reading.progress().update("Evening out the samples", first / (double) stamps.count());
      regridder.load(first - MARGIN);
      for (int i = 0; i < Math.min(WINDOW, stamps.count() - first); i++) {
        regridder.fillAfter(MARGIN + i);
      }
    }
    return regridder.grid.stream().map(NumberColumn.Builder::build).toList();
  }

  private void load(long first) {
    double startS = stamps.timeS(0);
    for (int i = 0; i < times.length; i++) {
      boolean inside = first + i >= 0 && first + i < stamps.count();
      long row = inside ? stamps.row(first + i) : -1;
      times[i] = inside ? stamps.timeS(first + i) - startS : Double.NaN;
      for (int c = 0; c < samples.length; c++) {
        samples[c][i] = inside ? columns.get(c).get(row) : Double.NaN;
      }
    }
  }

  /** Fills the grid from sample {@code i} up to the next. */
  private void fillAfter(int i) {
    double slackS = SAME_PLACE * stepS;
    if (next * stepS <= times[i] + slackS) {
      for (int c = 0; c < samples.length; c++) grid.get(c).add(samples[c][i]);
      next++;
    }
    if (isBridged(i)) {
      for (; next * stepS < times[i + 1] - slackS; next++) interpolate(i, next * stepS);
    } else if (!Double.isNaN(times[i + 1])) {
      long missing = Math.max(0, (long) Math.ceil((times[i + 1] - slackS) / stepS) - next);
      grid.forEach(column -> column.addMissing(missing));
      next += missing;
    }
  }

  private boolean isBridged(int i) {
    return times[i + 1] - times[i] <= BRIDGED_STEPS * stepS;
  }

  private void interpolate(int i, double atS) {
    double share = (atS - times[i]) / (times[i + 1] - times[i]);
    boolean even = isEvenAround(i);
    if (!even) {
      int from = i;
      int to = i + 2;
      while (i - from + 1 < UnevenSinc.REACH && isBridged(from - 1)) from--;
      while (to - i - 1 < UnevenSinc.REACH && isBridged(to - 1)) to++;
      uneven.aim(times, from, to, atS, stepS);
    }
    for (int c = 0; c < samples.length; c++) {
      double[] x = samples[c];
      // A flat or saturated stretch must stay recognisable.
      boolean flat = x[i] == x[i + 1] && x[i - 1] == x[i] && x[i + 2] == x[i];
      double value = flat ? x[i] : even ? Sinc.at(x, i + share) : uneven.of(x);
      grid.get(c).add(Double.isNaN(value) ? x[i] + share * (x[i + 1] - x[i]) : value);
    }
  }

  private boolean isEvenAround(int i) {
    double step = times[i + 1] - times[i];
    for (int k = i - MARGIN + 1; k < i + MARGIN; k++) {
      if (!(Math.abs(times[k + 1] - times[k] - step) <= EVEN * step)) return false;
    }
    return true;
  }
}
