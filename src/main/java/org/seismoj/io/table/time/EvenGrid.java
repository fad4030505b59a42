package org.seismoj.io.table.time;

import java.util.ArrayList;
import java.util.List;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.LineFaults;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.source.TableLimits;

/**
 * A sensor's columns, evenly sampled.
 *
 * @param startS the time of the first sample on the table's clock
 */
public record EvenGrid(List<NumberColumn> columns, double rateHz, double startS) {
  /** A round rate is preferred if it moves the last sample by no more than this. */
  private static final double ROUNDING_S = 1e-4;

  /** Stamps this coarse leave the rate in some doubt. */
  private static final double COARSE_S = 1;

  /**
   * Puts the stamped rows of some columns on an even grid, at the rate that the stamps measure.
   *
   * @throws InputException if they measure none, or imply more than the limits allow
   */
  public static EvenGrid of(ParsedTable table, Stamps given, List<NumberColumn> columns) {
    Stamps stamps = new RowOrder(table, columns).of(given);
    if (stamps.count() < 2) throw noRate(table);
    Cadence cadence = Cadence.of(stamps, columns);
    double stepS =
        cadence.uneven() ? cadence.periodS() : SampleTimes.meanStepS(stamps, cadence.breakS());
    if (!(stepS > 0)) throw noRate(table);
    checkLimits(table, stamps, stepS);
    if (!cadence.uneven()) {
      var timeline = new SampleTimes(stamps, cadence.breakS(), stepS, table.store());
      stepS = timeline.stepS();
      if (cadence.breakS() > COARSE_S && stepS < COARSE_S / 10) {
        table.warn(
            "The time stamps are coarse; they give about {} Hz. The option rate_hz overrides them.",
            1 / stepS);
      }
      if (timeline.isStraight()) {
        return new EvenGrid(
            inOrder(stamps, columns, table.store()), rounded(stepS, stamps), timeline.startS());
      }
      stamps = timeline.fitted(table.store());
    }
    reportGaps(table, stamps, stepS);
    double rateHz = rounded(stepS, stamps);
    return new EvenGrid(
        Regridder.regrid(stamps, columns, 1 / rateHz, table.reading()), rateHz, stamps.timeS(0));
  }

  /** The stamps' rows of some columns, one after the other. */
  static List<NumberColumn> inOrder(Stamps stamps, List<NumberColumn> columns, ColumnStore store) {
    var ordered = new ArrayList<NumberColumn>();
    for (NumberColumn column : columns) {
      if (stamps.isFirstRows()) {
        ordered.add(column.first(stamps.count()));
        continue;
      }
      var copy = new NumberColumn.Builder(store, false);
      for (long i = 0; i < stamps.count(); i++) copy.add(column.get(stamps.row(i)));
      ordered.add(copy.build());
    }
    return ordered;
  }

  public double endS() {
    return startS + columns.get(0).length() / rateHz;
  }

  private static InputException noRate(ParsedTable table) {
    return table.fault("has too few different time stamps to tell its rate; set rate_hz");
  }

  private static double rounded(double stepS, Stamps stamps) {
    double rateHz = 1 / stepS;
    double round = Math.rint(10 * rateHz) / 10;

    double change = Math.abs(round / rateHz - 1);
    return change * Math.max(1, stamps.spanS()) <= ROUNDING_S ? round : rateHz;
  }

  private static void checkLimits(ParsedTable table, Stamps stamps, double stepS) {
    if (1 / stepS > TableLimits.RATE_HZ * 1.001) {
      throw table.fault(
          "its time stamps give {} Hz, over the limit of {}; set time_unit or rate_hz",
          1 / stepS,
          TableLimits.RATE_HZ);
    }

    boolean tooLong = stamps.spanS() > TableLimits.DURATION_S;
    double missing = stamps.spanS() / stepS - stamps.count();
    double allowed =
        TableLimits.MISSING_SAMPLES + (double) TableLimits.MISSING_PER_ROW * stamps.count();
    if (!tooLong && missing <= allowed) return;
    long widest = 1;
    for (long i = 2; i < stamps.count(); i++) {
      if (stamps.stepTo(i) > stamps.stepTo(widest)) widest = i;
    }
    String excess =
        tooLong
            ? "the recording is over the limit of " + TableLimits.DAYS + " days"
            : "the gaps are over the limit for so few rows";
    String cause =
        "time leaps by {} s, and {}. Split the file there, or set time_unit, or rate_hz to ignore the stamps";
    throw table
        .source()
        .fault(table.lineOf(stamps.row(widest)), cause, stamps.stepTo(widest), excess);
  }

  private static void reportGaps(ParsedTable table, Stamps stamps, double stepS) {
    var gaps = new LineFaults();
    double missingS = 0;
    long bridged = 0;
    for (long i = 1; i < stamps.count(); i++) {
      double step = stamps.stepTo(i);
      if (step > Regridder.BRIDGED_STEPS * stepS) {
        gaps.add(table.lineOf(stamps.row(i)));
        missingS += step - stepS;
      } else if (step > 1.75 * stepS) {
        bridged += Math.round(step / stepS) - 1;
      }
    }
    gaps.report("Gaps of " + Numbers.brief(missingS) + " s in all stay empty", table::warn);
    if (bridged > stamps.count() / 100) {
      String lost = Numbers.significant(100.0 * bridged / (bridged + stamps.count()), 2);
      table.warn("{} % of the samples were lost and are interpolated.", lost);
    }
  }
}
