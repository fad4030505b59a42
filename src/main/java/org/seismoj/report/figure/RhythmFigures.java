package org.seismoj.report.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.breath.Breathing;
import org.seismoj.breath.Breathing.Breath;
import org.seismoj.breath.Swing;
import org.seismoj.measure.Index;
import org.seismoj.measure.IntervalSpectrum;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.signal.Band;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Trace;

/** The spectrum of the intervals, the breathing wave, and an index over a breath. */
final class RhythmFigures {
  /** So much of the breathing wave is shown unless a stretch is asked for. */
  private static final double SHOWN_S = 90;

  /** A longer stretch is not shaded, since its breaths merge. */
  private static final double LONGEST_SHADED_S = 900;

  private static final int MOST_DOTS = 400;
  private static final int CURVE_STEPS = 48;

  private RhythmFigures() {}

  static Figure spectrum(Analysis analysis) {
    IntervalSpectrum spectrum = analysis.variability().spectrum();
    double[] density = spectrum.densityMs2PerHz();
    if (density.length == 0) {
      throw new InputException("A spectrum needs a minute of intervals with few breaks.");
    }
    double[] hz = new double[density.length];
    Arrays.setAll(hz, k -> k * IntervalSpectrum.STEP_HZ);
    var panel = new Panel("Power (ms²/Hz)").line(hz, density, Theme.INK, Theme.solid(1.3));
    addBand(panel, density, IntervalSpectrum.LF, Theme.ORANGE, "LF", spectrum.lfMs2());
    addBand(panel, density, IntervalSpectrum.HF, Theme.SKY, "HF", spectrum.hfMs2());
    double highest = panel.scale().to();
    double breathHz = analysis.get(RhythmStages.BREATHING).perMinute() / 60;
    if (breathHz < hz[hz.length - 1]) {
      double[] upright = {0, highest};
      panel.line(new double[] {breathHz, breathHz}, upright, Theme.GREEN, Theme.dashed(1));
      panel.key("breathing");
    }
    Scale x = Scale.linear("Frequency (Hz)", 0, hz[hz.length - 1]);
    return Figure.of("Spectrum of the intervals", x, List.of(panel.range(0, highest)));
  }

  /** The wave over the intervals, with inspiration shaded. */
  static Figure breathing(Analysis analysis, Focus focus) {
    Breathing breathing = analysis.get(RhythmStages.BREATHING);
    if (!breathing.shows()) throw new InputException("No breathing shows in this recording.");
    List<Breath> breaths = breathing.breaths();
    double lastS = analysis.range().toS();
    double middleS = breaths.get(breaths.size() / 2).fromS();
    double startS = Math.min(middleS - SHOWN_S / 2, lastS - SHOWN_S);
    Scale x =
        Double.isNaN(focus.fromS()) && Double.isNaN(focus.toS())
            ? Focus.stretch(analysis, startS, Math.max(startS, analysis.range().fromS()) + SHOWN_S)
            : Focus.stretch(analysis, focus.fromS(), focus.toS());
    Trace wave = breathing.wave().window(x.from(), x.to());
    double[] timesS = new double[wave.values().length];
    Arrays.setAll(timesS, wave::timeAt);
    var panel = new Panel("Breathing (a.u.)");
    panel.line(timesS, wave.values(), Theme.GREEN, Theme.solid(1.4)).key(breathing.source());
    List<Panel> panels = List.of(panel, TrendFigure.panel(analysis, Index.RR, x));
    for (Breath breath : x.to() - x.from() <= LONGEST_SHADED_S ? breaths : List.<Breath>of()) {
      if (!(breath.peakS() > x.from() && breath.fromS() < x.to())) continue;
      for (Panel each : panels) {
        each.shade(breath.fromS(), breath.peakS(), Theme.INSPIRATION_SHADE).key("inspiration");
      }
    }
    return Figure.of("Breathing", x, panels).withHeight(300);
  }

  /** The beats' departures from their neighbours by phase, with the cosine if it is no chance. */
  static Figure swing(Analysis analysis, Focus focus) {
    Variable index = focus.index();
    Swing swing = analysis.get(new RhythmStages.SwingOf(index));
    if (Double.isNaN(swing.size())) {
      throw new InputException(
          "Too few beats have both a phase of breathing and a value of " + index.label() + ".");
    }
    int[] shown =
        Indices.thinned(IntStream.range(0, swing.phases().length).toArray(), MOST_DOTS, 1);
    var panel = new Panel("Δ " + TrendFigure.label(analysis, index));
    panel.shade(0, 0.5, Theme.INSPIRATION_SHADE).key("inspiration");
    panel.dots(
        Indices.values(swing.phases(), shown),
        Indices.values(swing.departures(), shown),
        Theme.faded(Theme.BLUE, 0.7),
        3.2);
    panel.key("beat, less its neighbours' median");
    if (!Double.isNaN(swing.peakPhase())) {
      double[] phases = new double[CURVE_STEPS + 1];
      Arrays.setAll(phases, i -> (double) i / CURVE_STEPS);
      double[] curve = Arrays.stream(phases).map(swing::at).toArray();
      panel.line(phases, curve, Theme.VERMILION, Theme.solid(1.6)).key("cosine, where p < 0.05");
    }
    String title = TrendFigure.name(analysis, index) + " over a breath";
    return Figure.of(title, Scale.linear("Phase of breathing", 0, 1), List.of(panel));
  }

  /** Fills the area under the curve, and names its power. */
  private static void addBand(
      Panel panel, double[] density, Band band, Color colour, String name, double ms2) {
    if (Double.isNaN(ms2)) return;
    double[] hz = new double[4 * CURVE_STEPS + 1];
    double[] top = new double[hz.length];
    for (int i = 0; i < hz.length; i++) {
      hz[i] = band.lowHz() + (band.highHz() - band.lowHz()) * i / (hz.length - 1);
      double place = hz[i] / IntervalSpectrum.STEP_HZ;
      int below = (int) place;
      top[i] = density[below] + (place - below) * (density[below + 1] - density[below]);
    }
    panel.band(hz, new double[hz.length], top, Theme.faded(colour, 0.55));
    panel.key(name + " " + Numbers.fixed(ms2, ms2 < 10 ? 1 : 0) + " ms²");
  }
}
