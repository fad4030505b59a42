package org.seismoj.report.figure;

import java.util.Locale;
import org.seismoj.analysis.Analysis;

/** The figures of one recording. The menu and the report are made from this list. */
public enum FigureKind {
  AVERAGE("Averaged beat");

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
    return false;
  }

  /** Whether its x is seconds from the recording's start; its {@link Focus} may then limit them. */
  public boolean isOverTime() {
    return false;
  }

  public Plotted of(Analysis analysis) {
    return of(analysis, Focus.DEFAULT);
  }

  public Plotted of(Analysis analysis, Focus focus) {
    return AverageFigure.of(analysis, true);
  }
}
