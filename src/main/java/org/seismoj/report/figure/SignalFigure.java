package org.seismoj.report.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.base.Numbers;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Key;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.Sorted;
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
  static Plotted of(Analysis analysis, Focus focus) {
    double durationS = analysis.recording().durationS();
    double askedS = Double.isNaN(focus.fromS()) ? focus.toS() - USUAL_S : focus.fromS();
    double fromS = Math.max(0, Double.isNaN(askedS) ? usualStartS(analysis) : askedS);
    double toS = Math.min(durationS, Double.isNaN(focus.toS()) ? fromS + USUAL_S : focus.toS());
    if (!(fromS < toS)) return Focus.outside(durationS);
    if (toS - fromS > LONGEST_S) {
      return Plotted.none(
          "The figure of the signal shows " + Numbers.brief(LONGEST_S) + " s at most.");
    }
    Scale x = Scale.linear("Time (s)", fromS, toS);
    Panel ecg = new Panel(BeatAxes.ecgLabel(analysis)).margin(0.12);
    Panel scg = new Panel(BeatAxes.scgLabel(analysis)).weight(2);
    List<Key> legend = TimeAxis.shade(analysis, x, List.of(ecg, scg));
    var panels = new ArrayList<Panel>();
    if (analysis.ecg().isPresent()) {
      Trace trace = addLine(ecg, analysis.ecg().get().signal(), x, Theme.ECG);
      if (analysis.beats().fromEcg() && addPeaks(ecg, analysis, trace)) {
        legend.add(Key.dot("R", Theme.INK));
      }
      panels.add(ecg);
    }
    if (analysis.scg().isPresent()) {
      legend.addAll(
          addPoints(scg, analysis, addLine(scg, analysis.scg().get().signal(), x, Theme.SCG)));
      panels.add(scg);
    }
    if (panels.isEmpty()) return Plotted.none("There is neither an ECG nor an SCG.");
    return Plotted.of(
        Figure.of("Points on the signal", x, panels)
            .withLegend(legend)
            .sized(Figure.FULL_WIDTH, 180 + 80 * panels.size()));
  }

  private static double usualStartS(Analysis analysis) {
    double durationS = analysis.recording().durationS();
    int[] beats = analysis.measures().analysableBeats();
    if (beats.length == 0) beats = analysis.beats().included();
    double middleS =
        beats.length == 0 ? durationS / 2 : analysis.beats().timesS()[beats[beats.length / 2]];
    return Math.min(durationS - USUAL_S, Math.rint(middleS - USUAL_S / 2));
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

  private static boolean addPeaks(Panel panel, Analysis analysis, Trace ecg) {
    double[] timesS = analysis.beats().timesS();
    int[] beats = beatsIn(analysis, timesS, ecg);
    panel.add(
        (g, m) -> {
          for (int beat : beats) {
            mark(g, m, ecg, timesS[beat], analysis.isPlacedByHand(beat), Theme.INK);
          }
        });
    return beats.length > 0;
  }

  private static List<Key> addPoints(Panel panel, Analysis analysis, Trace scg) {
    var keys = new ArrayList<Key>();
    boolean corrected = false;
    for (Point point : Point.values()) {
      double[] timesS = analysis.points().beats().timesS(point);
      int[] beats = beatsIn(analysis, timesS, scg);
      Color colour = Theme.colour(point);
      panel.add(
          (g, m) -> {
            for (int beat : beats) {
              mark(g, m, scg, timesS[beat], analysis.isPlacedByHand(point, beat), colour);
            }
          });
      if (beats.length > 0) keys.add(Key.dot(point.name(), colour));
      corrected |= Arrays.stream(beats).anyMatch(beat -> analysis.isPlacedByHand(point, beat));
    }
    if (corrected) keys.add(PointState.CORRECTED.key());
    return keys;
  }

  /**
   * The beats whose time in {@code timesS} lies on a trace; a point is within 1 s of its anchor.
   */
  private static int[] beatsIn(Analysis analysis, double[] timesS, Trace trace) {
    double[] anchorsS = analysis.beats().timesS();
    return IntStream.range(
            Sorted.firstFrom(anchorsS, trace.startS() - 1),
            Sorted.firstFrom(anchorsS, trace.endS() + 1))
        .filter(beat -> !Double.isNaN(timesS[beat]) && Double.isFinite(trace.at(timesS[beat])))
        .toArray();
  }

  private static void mark(
      Graphics2D g, Mapping m, Trace trace, double timeS, boolean corrected, Color colour) {
    PointState state = corrected ? PointState.CORRECTED : PointState.AUTOMATIC;
    state.draw(g, m.pixelX(timeS), m.pixelY(trace.at(timeS)), MARK_RADIUS, colour);
  }
}
