package org.seismoj.point.published;

import java.util.function.DoublePredicate;
import org.seismoj.point.Curve;
import org.seismoj.point.Point;

/**
 * The sleep paper's second part, within one beat: the anchor ICP gives MC and AO, and the anchor
 * IRP gives AC and MO. Where a point has no peak of its own, an inflection stands for it.
 *
 * @param leastIrp the least D1 + D2, in the SCG's unit
 */
record SleepPoints(SleepSettings settings, double leastIrp) {
  /** The paper's windows: for ICP after R, and for AC, IRP and MO about the end of the T wave. */
  private static final Window ICP = new Window(25, 75);

  private static final Window IRP = new Window(-30, 30);

  /** SeismoJ's windows: how far from ICP lie MC and AO, and where from IRP lie AC and MO. */
  private static final double REACH_MS = 50;

  private static final Window AC = new Window(-40, -10);
  private static final Window MO = new Window(10, 30);

  /** Room beyond a window for the minima beside IRP, and for telling an inflection. */
  private static final double MARGIN_MS = 60;

  /** Adds every point, and returns the anchor IRP; NaN if there is none. */
  double addAll(PaperBeat beat, FoundPoints found) {
    addSystole(beat, found);
    return addDiastole(beat, found);
  }

  /** The anchor ICP is the point that SeismoJ calls IVC. */
  private void addSystole(PaperBeat beat, FoundPoints found) {

    Curve scg = beat.curve(ICP.fromMs() - REACH_MS - 3, ICP.toMs() + REACH_MS + 3).orElse(null);
    double icp = scg == null ? Double.NaN : scg.negated().highestPeakMs(ICP.fromMs(), ICP.toMs());
    if (scg == null || Double.isNaN(icp)) {
      found.omit(
          scg == null ? FoundPoints.MISSING_SAMPLES : "no ICP", Point.MC, Point.IVC, Point.AO);
      return;
    }
    double level = scg.at(icp) + settings.rise() * Math.abs(scg.at(icp));
    found.put(Point.IVC, icp, "");
    found.put(Point.MC, nearest(scg, icp, icp - REACH_MS, level), "no peak before ICP");
    found.put(Point.AO, nearest(scg, icp, icp + REACH_MS, level), "no peak after ICP");
  }

  private double addDiastole(PaperBeat beat, FoundPoints found) {
    if (Double.isNaN(beat.tEndMs())) {
      found.omit(FoundPoints.NO_T_END, Point.AC, Point.MO);
      return Double.NaN;
    }
    double fromMs = beat.tEndMs() + IRP.fromMs();
    double toMs = beat.tEndMs() + IRP.toMs();
    Curve scg = beat.curve(fromMs - MARGIN_MS, toMs + MARGIN_MS).orElse(null);
    double irp = scg == null ? Double.NaN : irp(scg, fromMs, toMs);
    if (scg == null || Double.isNaN(irp)) {
      found.omit(scg == null ? FoundPoints.MISSING_SAMPLES : "no IRP", Point.AC, Point.MO);
      return Double.NaN;
    }

    double any = Double.NEGATIVE_INFINITY;
    found.put(
        Point.AC,
        irp + AC.toMs() < fromMs
            ? Double.NaN
            : nearest(scg, irp + AC.toMs(), Math.max(fromMs, irp + AC.fromMs()), any),
        "no peak before IRP near T end");
    found.put(
        Point.MO,
        irp + MO.fromMs() > toMs
            ? Double.NaN
            : nearest(scg.negated(), irp + MO.fromMs(), Math.min(toMs, irp + MO.toMs()), any),
        "no trough after IRP near T end");
    return irp;
  }

  /** The peak that stands highest above the minima on its two sides. */
  private double irp(Curve scg, double fromMs, double toMs) {
    double best = Double.NaN;
    double largest = leastIrp;
    for (double peak : scg.peaksMs(fromMs, toMs)) {
      double d = descent(scg, peak, -1) + descent(scg, peak, 1);
      if (d >= largest) {
        largest = d;
        best = peak;
      }
    }
    return best;
  }

  private static double descent(Curve scg, double peakMs, int stepMs) {
    double timeMs = peakMs;
    while (scg.at(timeMs + stepMs) < scg.at(timeMs)) timeMs += stepMs;
    return scg.at(peakMs) - scg.at(timeMs);
  }

  /**
   * The first peak above a level on the way from one time to another; else the first inflection.
   */
  private static double nearest(Curve scg, double nearMs, double farMs, double level) {
    double fromMs = Math.min(nearMs, farMs);
    double toMs = Math.max(nearMs, farMs);
    double peak = first(scg.peaksMs(fromMs, toMs), nearMs < farMs, t -> scg.at(t) >= level);
    if (!Double.isNaN(peak)) return peak;
    // An inflection is where a slope slackens and picks up again without changing its sign.
    Curve slope = scg.slope();
    return first(
        slope.map(s -> -Math.abs(s)).peaksMs(fromMs, toMs),
        nearMs < farMs,
        t -> scg.at(t) >= level && slope.at(t - 2) * slope.at(t + 2) > 0);
  }

  private static double first(double[] timesMs, boolean forwards, DoublePredicate allowed) {
    for (int n = 0; n < timesMs.length; n++) {
      double timeMs = timesMs[forwards ? n : timesMs.length - 1 - n];
      if (allowed.test(timeMs)) return timeMs;
    }
    return Double.NaN;
  }
}
