package org.seismoj.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.sensor.Lead;
import org.seismoj.sensor.ShownLead.Nature;
import org.seismoj.signal.Trace;

/** What all figures of a beat share: their axes, and traces against milliseconds. */
final class BeatAxes {
  /** A vertex every millisecond, for the main figure. */
  static final int FINE = 1;

  /** Enough for a small panel or a thin line, and half the work to write. */
  static final int COARSE = 2;

  /** Early enough for the P wave. */
  private static final double FROM_MS = -200;

  /** At a fast rate the axis ends with the beat, but never before diastole has begun. */
  private static final double LEAST_TO_MS = 450;

  private BeatAxes() {}

  /** The time axis for an averaged beat; it reaches {@code shownMs} too, unless they are NaN. */
  static Scale time(boolean fromEcg, AveragedBeat beat, double... shownMs) {
    double from = FROM_MS;
    double end = Math.rint(1000 * beat.scg().endS()) - 1;
    double to = beat.rrMs() < end ? Math.max(LEAST_TO_MS, beat.rrMs()) : end;
    for (double ms : shownMs) {
      if (ms < from) from = Math.rint(1000 * beat.scg().startS());
      if (ms > to) to = end;
    }
    return Scale.inBeat(fromEcg, from, to);
  }

  static String scgLabel(Analysis analysis) {
    if (ChannelBeats.borrowedPoints(analysis).isPresent()) {
      return Scale.labelOf(
          "GCG", ChannelBeats.first(analysis, Nature.SCG).orElseThrow().lead().unit());
    }
    return label("SCG", "mg", analysis.sensors().scg().filter(Lead::calibrated).isPresent());
  }

  static String ecgLabel(Analysis analysis) {
    return label("ECG", "mV", analysis.sensors().ecg().filter(Lead::calibrated).isPresent());
  }

  static String label(String name, String unit, boolean calibrated) {
    return Scale.labelOf(name, calibrated ? unit : "a.u.");
  }

  /** Every {@code step}-th sample of the part of a trace that an axis in milliseconds shows. */
  private static Trace shown(Trace trace, Scale x, int step) {
    Trace part = trace.window(x.from() / 1000, x.to() / 1000);
    double[] kept = new double[(part.values().length + step - 1) / step];
    for (int i = 0; i < kept.length; i++) kept[i] = part.values()[i * step];
    return new Trace(kept, part.rateHz() / step, part.startS());
  }

  static double[] timesMs(Trace trace) {
    double[] ms = new double[trace.values().length];
    for (int i = 0; i < ms.length; i++) ms[i] = 1000 * trace.timeAt(i);
    return ms;
  }

  /** Adds a trace with a vertex every {@code stepMs}. */
  static Panel line(
      Panel panel, Trace trace, Scale x, int stepMs, Color colour, BasicStroke stroke) {
    Trace part = shown(trace, x, stepMs);
    return panel.line(timesMs(part), part.values(), colour, stroke);
  }

  /** Adds a channel's averaged beat with its spread. */
  static Panel average(Panel panel, AveragedBeat beat, Scale x) {
    spread(panel, beat, x, COARSE).margin(0.15).key("the beats' spread");
    return line(panel, beat.scg(), x, COARSE, Theme.SCG, Theme.solid(1.3));
  }

  /** Adds the band of a beat's spread, which needs half as many vertices as its line. */
  static Panel spread(Panel panel, AveragedBeat beat, Scale x, int stepMs) {
    Trace centre = shown(beat.scg(), x, 2 * stepMs);
    double[] low = shown(beat.spread(), x, 2 * stepMs).values();
    double[] high = new double[low.length];
    for (int i = 0; i < low.length; i++) {
      high[i] = centre.values()[i] + low[i];
      low[i] = centre.values()[i] - low[i];
    }
    return panel.band(timesMs(centre), low, high, Theme.SPREAD);
  }
}
