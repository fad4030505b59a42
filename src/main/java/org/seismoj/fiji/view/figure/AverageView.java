package org.seismoj.fiji.view.figure;

import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.fiji.view.window.WindowState;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.report.figure.AverageFigure;

/** The recording's averaged beat; once they are detected, with its points as named overlay ROIs. */
public final class AverageView extends FigureView {
  private static final String OWN = "org.seismoj.point";

  /** Its key among the windows that are saved with an analysis. */
  public static final String KEY = "average";

  private volatile boolean withPoints;
  private volatile List<String> warnings = List.of();

  public AverageView(Session session) {
    super(session, session.title() + " average", AverageView::plain);
  }

  public void showPoints() {
    if (withPoints) return;
    withPoints = true;
    show(
        analysis -> {
          if (Screen.hasWindows()) warnings = analysis.messages().warnings();
          return AverageFigure.withPoints(analysis);
        });
  }

  boolean hasPoints() {
    return withPoints;
  }

  List<String> warnings() {
    return warnings;
  }

  /** The points as they were last drawn. */
  public Optional<AverageMarks> marks() {
    return marks(image().layout());
  }

  private Optional<AverageMarks> marks(Layout layout) {
    return Optional.of(new AverageMarks(session(), layout.analysis(), layout.panels()))
        .filter(marks -> withPoints && layout.figure() != null);
  }

  @Override
  public void remember(Map<String, String> windows) {
    windows.put(KEY, WindowState.text(zoom().state()));
  }

  /** Zooms as it was left. */
  public void restore(Map<String, String> windows) {
    zoom().restore(WindowState.numbers(windows, KEY));
    image().redraw();
  }

  /** Overlays are fixed to pixels, so the points are placed anew; the user's own ROIs stay. */
  @Override
  public void painted(Layout layout) {
    super.painted(layout);
    var overlay = new Overlay();
    Mapping mapping = layout.mapping();
    if (mapping != null) {
      marks(layout)
          .map(AverageMarks::places)
          .orElse(Map.of())
          .forEach(
              (mark, place) -> mark.point().ifPresent(p -> overlay.add(roi(p, place, mapping))));
      RoiManager manager = RoiManager.getRawInstance();
      if (manager != null) {
        Stream.of(manager.getRoisAsArray()).forEach(roi -> keepTime(roi, mapping));
      }
      keepTime(image().getRoi(), mapping);
    }
    image().replaceOverlay(AverageView::isPoint, overlay);
  }

  @Override
  ViewCanvas newCanvas() {
    return new AverageCanvas(this);
  }

  /** Whether a ROI is one of the points, rather than the user's own. */
  static boolean isPoint(Roi roi) {
    return roi.getProperty(OWN) != null;
  }

  private static Figure plain(Analysis analysis) {
    return AverageFigure.of(analysis, AverageFigure.required(analysis), analysis.name());
  }

  /** A copy of a point, as in the ROI Manager, stays at its time whatever the size and the zoom. */
  private void keepTime(@Nullable Roi copy, Mapping mapping) {
    String[] own =
        copy == null || !isPoint(copy) ? new String[0] : copy.getProperty(OWN).split(" ", -1);
    if (copy == null || own.length != 3 || !own[0].equals(String.valueOf(image().getID()))) return;
    copy.setLocation(
        mapping.x().px(Double.parseDouble(own[1])) - 0.5,
        mapping.y().px(Double.parseDouble(own[2])) - 0.5);
  }

  private Roi roi(Point point, Point2D place, Mapping mapping) {
    var roi = new PointRoi(place.getX() - 0.5, place.getY() - 0.5, "medium dot");
    roi.setName(point.name());
    roi.setStrokeColor(Theme.colour(point));
    double ms = mapping.x().value(place.getX());
    roi.setProperty(OWN, image().getID() + " " + ms + " " + mapping.y().value(place.getY()));
    return roi;
  }
}
