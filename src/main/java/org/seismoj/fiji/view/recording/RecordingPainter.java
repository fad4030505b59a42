package org.seismoj.fiji.view.recording;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.base.Numbers;
import org.seismoj.breath.Breathing;
import org.seismoj.fiji.view.window.Axes;
import org.seismoj.fiji.view.window.MinMaxPyramid;
import org.seismoj.fiji.view.window.Waveform;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.plot.Charts;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.plot.Ticks;
import org.seismoj.sensor.Lead;

/** Draws a recording: its lanes on one time axis, their marks, and the overview below. */
public final class RecordingPainter {
  private static final int LEFT_PX = 58;
  private static final int RIGHT_PX = Theme.RIGHT_MARGIN + 4;
  private static final int LEGEND_PX = 26;
  private static final int BEAT_ROW_PX = 14;
  private static final int AXIS_PX = 26;
  private static final int OVERVIEW_PX = 28;
  private static final int OVERVIEW_AXIS_PX = 20;
  private static final int LANE_GAP_PX = 6;
  private static final double SHADED_UNDER_S_PER_PX = 1;

  private final Graphics2D g;
  private final Scene scene;
  private final DisplayState display;
  private final Rectangle plot;
  private final Rectangle overview;
  private final PixelScale x;

  private RecordingPainter(Graphics2D g, Dimension size, Scene scene, DisplayState display) {
    this.g = g;
    this.scene = scene;
    this.display = display;
    int width = Math.max(1, size.width - LEFT_PX - RIGHT_PX);
    overview =
        new Rectangle(LEFT_PX, size.height - OVERVIEW_AXIS_PX - OVERVIEW_PX, width, OVERVIEW_PX);
    plot = new Rectangle(LEFT_PX, LEGEND_PX, width, overview.y - AXIS_PX - LEGEND_PX);
    x = display.time().onto(plot.x, plot.getMaxX());
  }

  public static RecordingLayout paint(
      Graphics2D g, Dimension size, Scene scene, DisplayState display) {
    return new RecordingPainter(g, size, scene, display).paint();
  }

  /** The lanes that a display shows, from the top; the breathing comes last. */
  static List<Lane> shown(Scene scene, DisplayState display) {
    Stream<Lane> chosen =
        IntStream.range(0, scene.lanes().size())
            .filter(display.lanes()::contains)
            .mapToObj(scene.lanes()::get);
    return Stream.concat(chosen, scene.breathing().stream()).toList();
  }

  private RecordingLayout paint() {
    Axes.below(
        g,
        x,
        scene.ticks(),
        new Rectangle(plot.x, plot.y + BEAT_ROW_PX, plot.width, plot.height - BEAT_ROW_PX),
        true);
    List<DrawnLane> lanes = lanes();
    var beatRow = new Rectangle(plot.x, plot.y, plot.width, BEAT_ROW_PX);
    var clipped = (Graphics2D) g.create();
    clipped.clip(plot);
    MarkerPainter.exclusions(clipped, scene, x, plot);
    List<Mark> marks = new MarkPainter(clipped, scene, x, beatRow).paint(lanes);
    MarkerPainter.markers(clipped, scene, x, plot, true);
    clipped.dispose();
    legend();
    Overview.paint(g, scene, display, overview);
    return new RecordingLayout(scene, display, plot, overview, lanes, marks);
  }

  /** The line above the recording: what the marks mean, and which signal is shown. */
  private void legend() {
    double y = LEGEND_PX / 2.0;
    String signal = display.filtered() ? "filtered" : "raw";
    Text.draw(
        g, signal, Theme.SMALL, Theme.MUTED, plot.x - 6, LEGEND_PX + BEAT_ROW_PX / 2.0 - 2, 1);
    if (scene.beatsS().length == 0) {
      String hint =
          scene.hasBeats()
              ? "No beats were found."
              : "Press Analyze, or take the steps of Plugins > SeismoJ one by one.";
      Text.draw(g, hint, Theme.SMALL, Theme.INK, plot.x, y, 0);
    } else {
      Charts.paintLegend(
          g, MarkPainter.keys(scene), new Rectangle(6, 4, plot.x + plot.width, LEGEND_PX - 4));
    }
  }

  private List<DrawnLane> lanes() {
    List<Lane> shown = shown(scene, display);
    double all = shown.stream().mapToDouble(RecordingPainter::weight).sum();
    double room = plot.height - BEAT_ROW_PX + LANE_GAP_PX;
    var drawn = new ArrayList<DrawnLane>();
    double top = plot.y + BEAT_ROW_PX;
    for (Lane lane : shown) {
      double next = top + room * weight(lane) / all;
      int height = Math.max(2, (int) Math.round(next) - (int) Math.round(top) - LANE_GAP_PX);
      lane(lane, new Rectangle(plot.x, (int) Math.round(top), plot.width, height))
          .ifPresent(drawn::add);
      top = next;
    }
    return drawn;
  }

  private void inspirations(Rectangle area) {
    if (x.perPx() > SHADED_UNDER_S_PER_PX) return;
    g.setColor(Theme.INSPIRATION_SHADE);
    for (Breathing.Breath breath : scene.analysis().get(RhythmStages.BREATHING).breaths()) {
      if (breath.peakS() < x.from() || breath.fromS() > x.to()) continue;
      Axes.shade(g, x, breath.fromS(), breath.peakS(), area);
    }
  }

  private static double weight(Lane lane) {
    return lane.kind() == Lead.Kind.SCG ? 1.8 : lane.kind() == Lead.Kind.BREATHING ? 0.5 : 1;
  }

  private Optional<DrawnLane> lane(Lane lane, Rectangle area) {
    MinMaxPyramid samples = lane.samples(display.filtered());
    double gain = display.gain(lane.kind());
    Waveform wave = Waveform.of(samples, x).orElse(null);
    DrawnLane drawn = null;
    if (lane.kind() == Lead.Kind.BREATHING && scene.hasBeats()) inspirations(area);
    if (wave == null) {
      String note = "Preparing the overview…";
      Text.draw(g, note, Theme.LABEL, Theme.MUTED, area.getCenterX(), area.getCenterY(), 0.5);
    } else {
      PixelScale y = wave.scaleFor(area, gain);
      Axes.left(g, y, Ticks.DECIMAL, area);
      wave.paint(g, y, lane.kind() == Lead.Kind.SCG ? Theme.SCG : Theme.ECG);
      boolean close = lane.isAnalysed() && Waveform.isClose(x);
      drawn =
          new DrawnLane(lane.kind(), area, y, close ? Waveform.around(samples.signal(), x) : null);
    }
    Axes.frame(g, area);
    String label = lane.label() + (gain > 1.01 ? ", height × " + Numbers.significant(gain, 2) : "");
    Axes.tag(g, label, Theme.BOLD, Theme.INK, area.x + 6, area.y + 11);
    return Optional.ofNullable(drawn);
  }
}
