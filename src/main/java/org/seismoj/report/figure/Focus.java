package org.seismoj.report.figure;

import org.seismoj.base.Numbers;
import org.seismoj.measure.Index;

/**
 * What a figure is to show, where its {@link FigureKind} leaves a choice.
 *
 * @param fromS like {@code toS}, an end of the stretch; NaN leaves it to the figure
 */
public record Focus(Index index, double fromS, double toS) {
  public static final Focus DEFAULT = of(Index.RR);

  public static Focus of(Index index) {
    return new Focus(index, Double.NaN, Double.NaN);
  }

  static Plotted outside(double durationS) {
    return Plotted.none(
        "The stretch must run forwards, within the recording's "
            + Numbers.brief(durationS)
            + " s.");
  }
}
