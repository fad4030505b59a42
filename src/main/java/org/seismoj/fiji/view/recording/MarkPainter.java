package org.seismoj.fiji.view.recording;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.util.ShapeUtils;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.edit.Landmark;
import org.seismoj.fiji.view.Step;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Symbol;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.report.figure.PointState;
import org.seismoj.sensor.Lead;
import org.seismoj.signal.Sorted;

/** Draws the visible beats and their points, in as much detail as there is room for. */
final class MarkPainter {
  private static final double NAMES_FROM_PX_PER_S = 150;
  private static final double WAVES_FROM_PX_PER_S = 400;
  private static final Color BEAT_LINE = Theme.faded(Theme.BLUE, 0.22);

  private final Graphics2D g;
  private final Scene scene;
  private final PixelScale x;
  private final Rectangle beatRow;
  private final double pxPerS;
  private final double radius;
  private final List<Mark> marks = new ArrayList<>();

  MarkPainter(Graphics2D g, Scene scene, PixelScale x, Rectangle beatRow) {
    this.g = g;
    this.scene = scene;
    this.x = x;
    this.beatRow = beatRow;
    pxPerS = 1 / x.perPx();
    radius = Math.max(2.2, Math.min(4.5, 1.8 + pxPerS / 90));
  }

  /** Returns the marks that the mouse can grasp. */
  List<Mark> paint(List<DrawnLane> lanes) {
    if (!scene.hasBeats()) return List.of();
    List<DrawnLane> close = lanes.stream().filter(lane -> lane.samples() != null).toList();
    if (close.isEmpty()) {
      Overview.quality(g, scene, x, new Rectangle(beatRow.x, beatRow.y, beatRow.width, 11));
      return List.of();
    }
    DrawnLane lead =
        close.stream().filter(lane -> lane.kind() == scene.lead()).findFirst().orElse(close.get(0));
    // A beat's points lie within a second of it.
    int end = Sorted.firstFrom(scene.beatsS(), x.to() + 1);
    for (int beat = Sorted.firstFrom(scene.beatsS(), x.from() - 1); beat < end; beat++) {
      beat(beat, lead, lanes);
      for (DrawnLane lane : close) {
        if (lane.kind() == Lead.Kind.SCG && scene.hasPoints()) points(beat, lane);
        if (lane.kind() == Lead.Kind.ECG && scene.step() == Step.POINTS) waves(beat, lane);
      }
    }
    return marks.stream()
        .filter(mark -> mark.timeS() >= x.from() && mark.timeS() <= x.to())
        .toList();
  }

  /** What the marks mean, with the number of beats of each quality. */
  static List<LegendItem> keys(Scene scene) {
    int[] counts = new int[Quality.values().length];
    for (Quality quality : scene.quality()) counts[quality.ordinal()]++;
    var keys = new ArrayList<LegendItem>();
    for (Quality quality : Quality.values()) {
      int count = counts[quality.ordinal()];
      if (count > 0) keys.add(triangle(quality).key(quality.label() + " (" + count + ")"));
    }
    for (Point point : scene.hasPoints() ? Point.values() : new Point[0]) {
      keys.add(PointState.AUTOMATIC.symbol(Theme.colour(point), 4).key(point.name()));
    }
    keys.add(PointState.CORRECTED.symbol(Theme.MUTED, 3.5).key("corrected"));
    return keys;
  }

  private static Symbol triangle(Quality quality) {
    return Symbol.filled(ShapeUtils.createDownTriangle(5.2f), quality.colour());
  }

  private void beat(int beat, DrawnLane lead, List<DrawnLane> lanes) {
    double timeS = scene.beatsS()[beat];
    double px = x.px(timeS);
    g.setColor(BEAT_LINE);
    for (DrawnLane lane : lanes) g.fillRect((int) px, lane.area().y, 1, lane.area().height);
    triangle(scene.quality()[beat]).draw(g, px, beatRow.getCenterY());
    marks.add(new Mark(beat, null, timeS, px, beatRow.getCenterY(), lead));
    PointState state = state(scene.analysis().isPlacedByHand(beat));
    if (lead.kind() == Lead.Kind.ECG && scene.lead() == Lead.Kind.ECG) {
      state.symbol(Theme.INK, radius).draw(g, px, lead.yAt(timeS));
      marks.add(new Mark(beat, null, timeS, px, lead.yAt(timeS), lead));
    } else if (state == PointState.CORRECTED) {
      state.symbol(Theme.INK, radius).draw(g, px, lead.area().y + 6);
    }
  }

  private void points(int beat, DrawnLane lane) {
    int first = marks.size();
    for (Point point : Theme.BOTTOM_UP) {
      double timeS = scene.pointS(point, beat);
      if (Double.isNaN(timeS)) continue;
      var mark = new Mark(beat, Landmark.of(point), timeS, x.px(timeS), lane.yAt(timeS), lane);
      marks.add(first, mark); // Of two at one place, the mouse grasps the upper.
      PointState state = state(scene.analysis().isPlacedByHand(point, beat));
      state.symbol(Theme.colour(point), radius).draw(g, mark.x(), mark.y());
      if (pxPerS < NAMES_FROM_PX_PER_S) continue;
      String name = point + state.sign();
      // S2 lies on the flank of AC, whose name stands above it.
      boolean peak =
          point != Point.S2 && 2 * mark.y() <= lane.yAt(timeS - 0.005) + lane.yAt(timeS + 0.005);
      // MC lies just before the far taller AO, whose flank its name would cross.
      double width = Text.width(name, Theme.SMALL);
      double left = mark.x() - width * (point == Point.MC ? 1 : 0.5);
      Text.draw(g, name, Theme.SMALL, Theme.INK, left, mark.y() + (peak ? -12 : 12), 0);
    }
  }

  private void waves(int beat, DrawnLane lane) {
    EcgWaves waves = scene.analysis().waves();
    double qS = waves.qOnsetS()[beat];
    wave("Q onset", qS, lane, 1);
    if (!Double.isNaN(qS) && pxPerS >= WAVES_FROM_PX_PER_S) {
      marks.add(new Mark(beat, Landmark.Q, qS, x.px(qS), lane.yAt(qS), lane));
    }
    wave("T end", waves.tEndS()[beat], lane, 0);
  }

  private void wave(String name, double timeS, DrawnLane lane, double align) {
    if (Double.isNaN(timeS) || pxPerS < NAMES_FROM_PX_PER_S) return;
    g.setColor(Theme.BLUE);
    g.fill(new Rectangle2D.Double(x.px(timeS) - 0.6, lane.yAt(timeS) - 6, 1.2, 12));
    if (pxPerS >= WAVES_FROM_PX_PER_S) {
      Text.draw(g, name, Theme.SMALL, Theme.MUTED, x.px(timeS), lane.yAt(timeS) - 14, align);
    }
  }

  private static PointState state(boolean byHand) {
    return byHand ? PointState.CORRECTED : PointState.AUTOMATIC;
  }
}
