package org.seismoj.report.figure;

import java.util.Locale;
import org.seismoj.pipeline.Analysis;

/** The figures of one recording. The menu and the report are made from this list. */
public enum FigureKind {
  AVERAGE("Averaged beat"),
  SIGNAL("Points on the signal"),
  TRENDS("Trends of the main indices"),
  TREND("Trend of an index"),
  TACHOGRAM("Tachogram"),
  POINCARE("Poincaré plot"),
  AXES("Averaged beat on every axis"),
  ENERGY("Kinetic energy"),
  STILL_HOURS("Motionless segments by hour"),
  STILL_RUNS("Motionless runs by day and night"),
  POSTURES("Averaged beat by posture"),
  TIMES_OF_DAY("Averaged beat by time of day"),
  DISTRIBUTION("Distribution of an index by day and night"),
  COSINOR("24-hour rhythm of an index");

  private final String title;

  FigureKind(String title) {
    this.title = title;
  }

  /** Its name in a macro and in a file's name, such as {@code still-hours}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }

  /** Whether it shows the one index that its {@link Focus} names. */
  public boolean isOfIndex() {
    return this == TREND || this == DISTRIBUTION || this == COSINOR;
  }

  /** Whether its x is seconds from the recording's start; its {@link Focus} may then limit them. */
  public boolean isOverTime() {
    return this == SIGNAL || this == TRENDS || this == TREND || this == TACHOGRAM;
  }

  public Plotted of(Analysis analysis) {
    return of(analysis, Focus.DEFAULT);
  }

  public Plotted of(Analysis analysis, Focus focus) {
    return switch (this) {
      case AVERAGE -> AverageFigure.of(analysis, true);
      case SIGNAL -> SignalFigure.of(analysis, focus);
      case TRENDS -> TrendFigure.ofMain(analysis, focus);
      case TREND -> TrendFigure.of(analysis, focus);
      case TACHOGRAM -> TrendFigure.tachogram(analysis, focus);
      case POINCARE -> PoincareFigure.of(analysis);
      case AXES -> MotionFigures.axes(analysis);
      case ENERGY -> MotionFigures.energy(analysis);
      case STILL_HOURS -> ActivityFigures.stillHours(analysis);
      case STILL_RUNS -> ActivityFigures.stillRuns(analysis);
      case POSTURES -> ActivityFigures.postures(analysis);
      case TIMES_OF_DAY -> ActivityFigures.timesOfDay(analysis);
      case DISTRIBUTION -> DayFigures.distribution(analysis, focus.index());
      case COSINOR -> DayFigures.cosinor(analysis, focus.index());
    };
  }
}
