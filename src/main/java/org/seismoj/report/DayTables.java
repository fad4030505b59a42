package org.seismoj.report;

import java.util.List;
import org.seismoj.activity.Activity;
import org.seismoj.analysis.Analysis;
import org.seismoj.signal.Sorted;

/** The tables of a recording's course over time. */
public final class DayTables {
  private DayTables() {}

  /** {@code segments.csv}: a row for every 5-s segment. */
  public static Table segments(Analysis analysis) {
    Activity activity = analysis.activity();
    double[] timesS = analysis.beats().timesS();
    return new Table(
        activity.count(),
        List.of(
            new Column.Numeric("start_s", "Start of the segment", 0, i -> i * Activity.SEGMENT_S),
            new Column.Numeric(
                "motionless",
                "1 or 0; empty if it cannot be told",
                0,
                i ->
                    Double.isNaN(activity.motionSdMg()[i])
                        ? Double.NaN
                        : activity.isMotionless(i) ? 1 : 0),
            new Column.Numeric(
                "motion_sd_mg",
                "Standard deviation of the acceleration's magnitude",
                3,
                i -> activity.motionSdMg()[i]),
            new Column.Text(
                "posture",
                "upright, supine, prone, left or right",
                i -> activity.postures()[i].key()),
            new Column.Numeric(
                "beats",
                "Beats in it",
                0,
                i ->
                    Sorted.firstFrom(timesS, (i + 1) * Activity.SEGMENT_S)
                        - Sorted.firstFrom(timesS, i * Activity.SEGMENT_S))));
  }
}
