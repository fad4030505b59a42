package org.seismoj.report.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;

/** A stretch of the filtered signals, with each beat's anchor and points. */
final class SignalFigure {
  private static final double USUAL_S = 5;

  /** In a longer stretch, the points of a beat merge. */
  private static final double LONGEST_S = 120;

  /** A slow signal is interpolated to so many samples, so that the points lie on its line. */
  private static final int LEAST_SAMPLES = 1200;

  private static final double ENOUGH_HZ = 500;
  private static final double MARK_RADIUS = 3.2;

  private SignalFigure() {}

  /**
   * Unless the focus says otherwise, five seconds around the middle one of the analysable beats.
   */
  static Figure of(Analysis analysis, Focus focus) {

    double askedS = Double.isNaN(focus.fromS()) ? focus.toS() - USUAL_S : focus.fromS();
    double fromS = Math.max(0, Double.isNaN(askedS) ? usualStartS(analysis) : askedS);
    Scale x =
        Focus.stretch(analysis, fromS, Double.isNaN(focus.toS()) ? fromS + USUAL_S : focus.toS());
    if (x.to() - x.from() > LONGEST_S) {
      throw new InputException(
          "The figure of the signal shows " + Numbers.brief(LONGEST_S) + " s at most.");
    }

    var panels = new ArrayList<Panel>();
    if (analysis.ecg().isPresent()) {
      Panel panel = new Panel(BeatAxes.ecgLabel(analysis)).margin(0.12);
      Trace ecg = addLine(panel, analysis.ecg().get().signal(), x, Theme.ECG);
      double[] timesS = analysis.beats().fromEcg() ? analysis.beats().timesS() : new double[0];
      addMarks(panel, ecg, timesS, analysis::isPlacedByHand, "R", Theme.INK);
      panels.add(panel);
    }
    if (analysis.scg().isPresent()) {
      Panel panel = new Panel(BeatAxes.scgLabel(analysis)).weight(2);
      Trace scg = addLine(panel, analysis.scg().get().signal(), x, Theme.SCG);
      for (Point point : Theme.BOTTOM_UP) {
        double[] timesS = analysis.points().beats().timesS(point);
        IntPredicate byHand = beat -> analysis.isPlacedByHand(point, beat);
        addMarks(panel, scg, timesS, byHand, point.name(), Theme.colour(point));
      }
      panels.add(panel);
    }
    if (panels.isEmpty()) throw new InputException("There is neither an ECG nor an SCG.");
    TrendFigure.shade(analysis, x, panels);
    return Figure.of("Points on the signal", x, panels).withHeight(180 + 80 * panels.size());
  }

  private static double usualStartS(Analysis analysis) {
    TimeRanges.Range all = analysis.range();
    int[] beats = analysis.measures().analysableBeats();
    if (beats.length == 0) beats = analysis.beats().included();
    double middleS =
        beats.length == 0
            ? (all.fromS() + all.toS()) / 2
            : analysis.beats().timesS()[beats[beats.length / 2]];
    return Math.min(all.toS() - USUAL_S, Math.rint(middleS - USUAL_S / 2));
  }

  /** Returns the samples around the stretch. */
  private static Trace addLine(Panel panel, Signal signal, Scale x, Color colour) {
    Signal slower = Signals.decimated(signal, ENOUGH_HZ);
    double marginS = Sinc.REACH / slower.rateHz();
    Trace around = slower.window(x.from() - marginS, x.to() + marginS);
    double spanS = x.to() - x.from();
    int steps = (int) Math.max(LEAST_SAMPLES, spanS * slower.rateHz());
    Trace shown = around.resampled(x.from(), steps / spanS, steps + 1);
    double[] timesS = new double[steps + 1];
    Arrays.setAll(timesS, i -> shown.timeAt(i));
    panel.line(timesS, shown.values(), colour, Theme.solid(1));
    return around;
  }

  /** Marks those of the beats' times that lie on a trace. */
  private static void addMarks(
      Panel panel, Trace trace, double[] timesS, IntPredicate byHand, String name, Color colour) {
    double fromS = trace.startS();
    double toS = trace.endS();
    int[] within = Indices.where(timesS.length, i -> timesS[i] >= fromS && timesS[i] <= toS);
    for (PointState state : List.of(PointState.AUTOMATIC, PointState.CORRECTED)) {
      boolean corrected = state == PointState.CORRECTED;
      double[] shownS =
          Indices.values(timesS, Indices.kept(within, i -> byHand.test(i) == corrected));
      if (shownS.length == 0) continue;
      double[] levels = Arrays.stream(shownS).map(trace::at).toArray();
      panel.marks(shownS, levels, state.symbol(colour, MARK_RADIUS));
      state.explain(panel.key(name, PointState.AUTOMATIC.symbol(colour, 4)));
    }
  }
}
