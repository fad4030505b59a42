package org.seismoj.report.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Averaging;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Symbol;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.settings.Options;
import org.seismoj.signal.Trace;

/** The averaged beat. Its x is ms after the anchor, and its main panel is the SCG's. */
public final class AverageFigure {
  private static final String BORROWED =
      "A rotation: its points are borrowed from rules that were made for an acceleration.";
  private static final int HEIGHT = 448;
  private static final double MARK_RADIUS = 4.2;

  /** From a point to the middle of its name. */
  private static final double LABEL_DISTANCE = 14;

  /** A point that was found, at its place on the SCG. */
  private record Mark(Point point, PointState state, double ms, double level, boolean peak) {}

  private AverageFigure() {}

  /**
   * The recording's averaged beat.
   *
   * @throws InputException with the reason, if there is none
   */
  public static AveragedBeat required(Analysis analysis) {
    Optional<AveragedBeat> beat = analysis.average();
    if (beat.isPresent()) return beat.get();
    String why = analysis.points().fiducial(Point.AO).reason();
    throw new InputException(analysis.name() + " has no averaged beat: " + why + ".");
  }

  /** The recording's averaged beat, with its ECG, points and intervals. */
  public static Figure withPoints(Analysis analysis) {
    return over(analysis, scg -> {});
  }

  /** The same, over whatever {@code background} adds to the SCG's panel. */
  public static Figure over(Analysis analysis, Consumer<Panel> background) {
    AveragedBeat beat = required(analysis);
    List<Mark> marks = marks(analysis, beat);
    Scale x = time(analysis, beat, marks);
    List<Panel> panels = panels(analysis, beat, x, background);
    Panel scg = panels.get(panels.size() - 1);
    double qOnsetMs = analysis.measures().qOnsetMs();
    Trace ecg = beat.ecg();
    if (ecg != null && !Double.isNaN(qOnsetMs)) {
      double[] level = {ecg.at(qOnsetMs / 1000)};
      panels.get(0).dots(new double[] {qOnsetMs}, level, Theme.INK, 6).key("Q onset");
    }
    Optional<Panel> intervals = IntervalBars.of(analysis);
    intervals.ifPresent(panels::add);
    List<Mark> bounds =
        marks.stream().filter(m -> m.point() != Point.IVC && m.point() != Point.S2).toList();
    if (intervals.isPresent()) scg.annotate((g, mapping) -> drawGuides(g, mapping, bounds));
    addMarks(scg, marks, MARK_RADIUS);
    marks.forEach(mark -> mark.state().explain(scg));
    boolean borrowed = ChannelBeats.borrowedPoints(analysis).isPresent();
    return Figure.of(analysis.name(), x, panels)
        .withNote(borrowed ? BORROWED : "")
        .withHeight(HEIGHT);
  }

  /** The averaged SCG with its points, to stand over other channels. */
  static Panel scgAlone(Analysis analysis, Scale x) {
    AveragedBeat beat = required(analysis);
    Panel scg = new Panel(BeatAxes.scgLabel(analysis)).margin(0.24);
    BeatAxes.line(scg, beat.scg(), x, BeatAxes.COARSE, Theme.SCG, Theme.solid(1.3));
    List<Mark> marks = marks(analysis, beat);
    scg.annotate((g, mapping) -> drawGuides(g, mapping, marks));
    addMarks(scg, marks, 3);
    return scg;
  }

  /** Any average of the recording's beats, such as a range's or a segment's, without points. */
  public static Figure of(Analysis analysis, AveragedBeat beat, String title) {
    Scale x = time(analysis, beat, List.of());
    return Figure.of(title, x, panels(analysis, beat, x, scg -> {})).withHeight(HEIGHT);
  }

  /** The averaged SCG with its points, small and untitled, for a sheet of many recordings. */
  public static Figure thumbnail(Analysis analysis) {
    AveragedBeat beat = required(analysis);
    List<Mark> marks = marks(analysis, beat);
    Scale whole = time(analysis, beat, marks);
    Scale x = Scale.linear("", whole.from() / 2, whole.to());
    Panel scg = new Panel("").margin(0.24);
    BeatAxes.line(scg, beat.scg(), x, BeatAxes.COARSE, Theme.SCG, Theme.solid(1.1));
    addMarks(scg, marks, 3);
    return Figure.of("", x, List.of(scg)).sized(300, 170);
  }

  private static Scale time(Analysis analysis, AveragedBeat beat, List<Mark> marks) {
    return BeatAxes.time(
        analysis.beats().fromEcg(), beat, marks.stream().mapToDouble(Mark::ms).toArray());
  }

  /** The ECG's, if there is one, and the SCG's. */
  private static List<Panel> panels(
      Analysis analysis, AveragedBeat beat, Scale x, Consumer<Panel> background) {
    var panels = new ArrayList<Panel>();
    Trace ecg = beat.ecg();
    if (ecg != null) {
      Panel panel = new Panel(BeatAxes.ecgLabel(analysis)).weight(4);
      panels.add(BeatAxes.line(panel, ecg, x, BeatAxes.FINE, Theme.ECG, Theme.solid(1.3)));
    }
    boolean mean = analysis.settings().get(Options.AVERAGE) == Averaging.MEAN;
    String rate = Numbers.fixed(60_000 / beat.rrMs(), 0);
    String label =
        (mean ? "mean of " : "median of ")
            + (beat.beats() == 1 ? "1 beat" : beat.beats() + " beats")
            + (rate.isEmpty() ? "" : " at " + rate + " bpm");
    Panel scg = new Panel(BeatAxes.scgLabel(analysis)).weight(13).margin(0.12);
    background.accept(scg);
    BeatAxes.line(scg, beat.scg(), x, BeatAxes.FINE, Theme.SCG, Theme.solid(1.6)).key(label);
    if (beat.beats() > 1) {
      BeatAxes.spread(scg, beat, x, BeatAxes.FINE).key(mean ? "± SD" : "± robust SD");
    }
    panels.add(scg);
    return panels;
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

  private static void addMarks(Panel scg, List<Mark> marks, double radius) {
    var bottomUp = Comparator.comparingInt((Mark mark) -> Theme.BOTTOM_UP.indexOf(mark.point()));
    for (Mark mark : marks.stream().sorted(bottomUp).toList()) {
      Symbol symbol = mark.state().symbol(Theme.colour(mark.point()), radius);
      scg.marks(new double[] {mark.ms()}, new double[] {mark.level()}, symbol);
    }
    scg.annotate((g, mapping) -> drawNames(g, mapping, marks, radius));
  }

  /** Lines from the points down to what is drawn below them. */
  private static void drawGuides(Graphics2D g, Mapping m, List<Mark> marks) {
    g.setStroke(Theme.dashed(0.8));
    for (Mark mark : marks) {

      double x = m.x().px(mark.ms());
      double clear = mark.peak() ? MARK_RADIUS + 2 : LABEL_DISTANCE + 8;
      g.setColor(Theme.faded(Theme.colour(mark.point()), 0.7));
      g.draw(new Line2D.Double(x, m.y().px(mark.level()) + clear, x, m.y().firstPx()));
    }
  }

  /** Names stand above peaks and below troughs, and step aside for one another. */
  private static void drawNames(Graphics2D g, Mapping m, List<Mark> marks, double radius) {
    var taken = new ArrayList<Rectangle2D>();
    for (Mark mark : marks) {
      double x = m.x().px(mark.ms());
      if (x < m.x().firstPx() || x > m.x().lastPx()) continue;
      double y = m.y().px(mark.level());

      String name = mark.point() + mark.state().sign();
      var font = radius < MARK_RADIUS ? Theme.SMALL : Theme.BOLD;
      double width = Text.width(name, font);
      // MC lies just before the far taller AO, whose flank its name would cross.
      double left = x - width * (mark.point() == Point.MC ? 0.85 : 0.5);
      double middle = y + (mark.peak() ? -1 : 1) * (LABEL_DISTANCE + radius - MARK_RADIUS);
      var place = new Rectangle2D.Double(left, middle - 6, width, 12);
      // S2 lies on the flank of AC, where there is room only beside it.
      if (mark.point() == Point.S2) place.setRect(x - width - radius - 4, y - 8, width, 12);
      for (Rectangle2D other : taken) {
        if (!other.intersects(place)) continue;
        place.x = mark.point() == Point.S2 ? other.getMinX() - width - 5 : other.getMaxX() + 3;
      }
      place.x = Math.max(m.x().firstPx(), Math.min(m.x().lastPx() - width, place.x));
      taken.add(place);
      Text.draw(g, name, font, Theme.INK, place.x, place.getCenterY(), 0);
    }
  }
}
