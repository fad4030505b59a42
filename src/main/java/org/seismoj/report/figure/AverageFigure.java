package org.seismoj.report.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.Numbers;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Averaging;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Key;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.settings.Options;
import org.seismoj.signal.Trace;

/** The averaged beat. Its x is ms after the anchor, and its main panel is the SCG's. */
public final class AverageFigure {
  private static final int HEIGHT = 448;
  private static final double MARK_RADIUS = 4.2;

  /** From a point to the middle of its name. */
  private static final double LABEL_DISTANCE = 14;

  /** A point that was found, at its place on the SCG. */
  private record Mark(Point point, PointState state, double ms, double level, boolean peak) {}

  private AverageFigure() {}

  /**
   * The recording's averaged beat, with its ECG and intervals.
   *
   * @param withPoints false leaves out the points' marks and names, for a window that draws its own
   */
  public static Plotted of(Analysis analysis, boolean withPoints) {
    AveragedBeat beat = analysis.points().average();
    if (beat == null) return Plotted.none(BeatAxes.whyNoAverage(analysis));
    List<Mark> marks = marks(analysis, beat);
    Scale x = time(analysis, beat, marks);
    Optional<Panel> intervals = IntervalBars.of(analysis);
    Panel scg = scgPanel(analysis);
    if (intervals.isPresent()) scg.add((g, mapping) -> drawGuides(g, mapping, marks));
    BeatAxes.withSpread(scg, beat, x, BeatAxes.FINE, 1.6);
    if (withPoints) scg.add((g, mapping) -> drawMarks(g, mapping, marks, MARK_RADIUS));
    var panels = new ArrayList<Panel>();
    ecgPanel(analysis, beat, x, analysis.measures().qOnsetMs()).ifPresent(panels::add);
    panels.add(scg);
    intervals.ifPresent(panels::add);
    List<Key> legend = legend(analysis, beat);
    if (!Double.isNaN(analysis.measures().qOnsetMs())) legend.add(Key.dot("Q onset", Theme.INK));
    if (withPoints) {
      marks.stream()
          .map(Mark::state)
          .filter(state -> state != PointState.AUTOMATIC)
          .distinct()
          .forEach(state -> legend.add(state.key()));
    }
    return Plotted.of(
        Figure.of(analysis.name(), x, panels).withLegend(legend).sized(Figure.FULL_WIDTH, HEIGHT));
  }

  /**
   * Another average of the recording's beats, such as a range's or a segment's. It has no points.
   */
  public static Figure of(Analysis analysis, AveragedBeat beat, String title) {
    Scale x = time(analysis, beat, List.of());
    var panels = new ArrayList<Panel>();
    ecgPanel(analysis, beat, x, Double.NaN).ifPresent(panels::add);
    panels.add(BeatAxes.withSpread(scgPanel(analysis), beat, x, BeatAxes.FINE, 1.6));
    return Figure.of(title, x, panels)
        .withLegend(legend(analysis, beat))
        .sized(Figure.FULL_WIDTH, HEIGHT);
  }

  /** The averaged SCG with its points, small and untitled, for a sheet of many recordings. */
  public static Plotted thumbnail(Analysis analysis) {
    AveragedBeat beat = analysis.points().average();
    if (beat == null) return Plotted.none(BeatAxes.whyNoAverage(analysis));
    List<Mark> marks = marks(analysis, beat);
    Scale whole = time(analysis, beat, marks);
    Scale x = Scale.linear("", whole.from() / 2, whole.to());
    Panel scg =
        BeatAxes.line(
                new Panel("").margin(0.24),
                beat.scg(),
                x,
                BeatAxes.COARSE,
                Theme.SCG,
                Theme.solid(1.1))
            .add((g, mapping) -> drawMarks(g, mapping, marks, 3));
    return Plotted.of(Figure.of("", x, List.of(scg)).sized(300, 170));
  }

  private static Scale time(Analysis analysis, AveragedBeat beat, List<Mark> marks) {
    return BeatAxes.time(
        analysis.beats().fromEcg(), beat, marks.stream().mapToDouble(Mark::ms).toArray());
  }

  private static Panel scgPanel(Analysis analysis) {
    return new Panel(BeatAxes.scgLabel(analysis)).weight(13).margin(0.12);
  }

  private static Optional<Panel> ecgPanel(
      Analysis analysis, AveragedBeat beat, Scale x, double qOnsetMs) {
    Trace ecg = beat.ecg();
    if (ecg == null) return Optional.empty();
    Panel panel = new Panel(BeatAxes.ecgLabel(analysis)).weight(4);
    BeatAxes.line(panel, ecg, x, BeatAxes.FINE, Theme.ECG, Theme.solid(1.3));
    if (!Double.isNaN(qOnsetMs)) {
      panel.dots(new double[] {qOnsetMs}, new double[] {ecg.at(qOnsetMs / 1000)}, Theme.INK, 6);
    }
    return Optional.of(panel);
  }

  private static List<Key> legend(Analysis analysis, AveragedBeat beat) {
    boolean mean = analysis.settings().get(Options.AVERAGE) == Averaging.MEAN;
    String rate = Numbers.fixed(60_000 / beat.rrMs(), 0);
    String label =
        (mean ? "mean of " : "median of ")
            + (beat.beats() == 1 ? "1 beat" : beat.beats() + " beats")
            + (rate.isEmpty() ? "" : " at " + rate + " bpm");
    var legend = new ArrayList<Key>();
    legend.add(Key.line(label, Theme.SCG, Theme.solid(1.6)));
    if (beat.beats() > 1) legend.add(Key.area(mean ? "± SD" : "± robust SD", Theme.SPREAD));
    return legend;
  }

  private static List<Mark> marks(Analysis analysis, AveragedBeat beat) {
    var marks = new ArrayList<Mark>();
    for (Point point : Point.values()) {
      double ms = analysis.points().fiducial(point).timeMs();
      if (Double.isNaN(ms)) continue;
      Trace scg = beat.scg();
      double level = scg.at(ms / 1000);
      boolean peak = 2 * level >= scg.at((ms - 5) / 1000) + scg.at((ms + 5) / 1000);
      if (Double.isFinite(level)) {
        marks.add(new Mark(point, PointState.of(analysis, point), ms, level, peak));
      }
    }
    return marks;
  }

  /** Lines from the points down to the intervals that they bound. */
  private static void drawGuides(Graphics2D g, Mapping m, List<Mark> marks) {
    g.setStroke(Theme.dashed(0.8));
    for (Mark mark : marks) {
      if (mark.point() == Point.IVC) continue;
      double x = m.pixelX(mark.ms());
      double clear = mark.peak() ? 0 : LABEL_DISTANCE + 8;
      g.setColor(Theme.faded(Theme.colour(mark.point()), 0.7));
      g.draw(new Line2D.Double(x, m.pixelY(mark.level()) + clear, x, m.bottom()));
    }
  }

  /** Names stand above peaks and below troughs, and step aside for one another. */
  private static void drawMarks(Graphics2D g, Mapping m, List<Mark> marks, double radius) {
    var taken = new ArrayList<Rectangle2D>();
    for (Mark mark : marks) {
      double x = m.pixelX(mark.ms());
      double y = m.pixelY(mark.level());
      mark.state().draw(g, x, y, radius, Theme.colour(mark.point()));
      String name = mark.point() + mark.state().sign();
      var font = radius < MARK_RADIUS ? Theme.SMALL : Theme.BOLD;
      double width = Text.width(g, name, font);
      // MC lies just before the far taller AO, whose flank its name would cross.
      double left = x - width * (mark.point() == Point.MC ? 0.85 : 0.5);
      double middle = y + (mark.peak() ? -1 : 1) * (LABEL_DISTANCE + radius - MARK_RADIUS);
      var place = new Rectangle2D.Double(left, middle - 6, width, 12);
      for (Rectangle2D other : taken) {
        if (other.intersects(place)) place.x = other.getMaxX() + 3;
      }
      place.x = Math.max(m.left(), Math.min(m.right() - width, place.x));
      taken.add(place);
      Text.draw(g, name, font, Theme.INK, place.x, middle, 0);
    }
  }
}
