package org.seismoj.fiji.view.figure;

import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.geom.Point2D;
import java.util.EnumMap;
import java.util.Map;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.report.figure.AverageFigure;
import org.seismoj.signal.Trace;

/** The recording's averaged beat; once they are detected, with its points as named overlay ROIs. */
public final class AverageView extends FigureView {
  private static final String OWN = "org.seismoj.point";

  private volatile boolean withPoints;

  public AverageView(Session session) {
    super(session, session.analysis().name() + " average", AverageView::plain);
  }

  public void showPoints() {
    if (withPoints) return;
    withPoints = true;
    show(AverageFigure::withPoints);
  }

  boolean hasPoints() {
    return withPoints;
  }

  /** The points that a drawing shows, at their pixels. */
  Map<Point, Point2D> places(Layout layout) {
    var places = new EnumMap<Point, Point2D>(Point.class);
    Mapping mapping = layout.mapping();
    if (mapping == null || !withPoints) return places;
    Trace scg = layout.analysis().average().orElseThrow().scg();
    for (Point point : Point.values()) {
      double ms = layout.analysis().points().fiducial(point).timeMs();
      double y = mapping.y().px(scg.at(ms / 1000));
      if (Double.isFinite(y)) places.put(point, new Point2D.Double(mapping.x().px(ms), y));
    }
    return places;
  }

  /** Overlays are fixed to pixels, so the points are placed anew; the user's own ROIs stay. */
  @Override
  public void painted(Layout layout) {
    super.painted(layout);
    var overlay = new Overlay();
    places(layout).forEach((point, place) -> overlay.add(roi(point, place)));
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

  private static Roi roi(Point point, Point2D place) {
    var roi = new PointRoi(place.getX() - 0.5, place.getY() - 0.5, "medium dot");
    roi.setName(point.name());
    roi.setStrokeColor(Theme.colour(point));
    roi.setProperty(OWN, point.name());
    return roi;
  }
}
