package org.seismoj.fiji.view.figure;

import ij.measure.Calibration;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.View;
import org.seismoj.fiji.view.window.Picture;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;

/** A window with a figure, calibrated in its units, that is made anew when its session changes. */
public class FigureView implements View, Picture.Painter<FigureView.Layout> {
  /** Figures are designed for print; on a screen their text wants to be larger. */
  private static final double MAGNIFICATION = 1.25;

  private static final Dimension SIZE = new Dimension(840, 560);

  /**
   * What a drawing shows.
   *
   * @param panels in screen units; none if there is no figure
   */
  record Layout(Analysis analysis, @Nullable Figure figure, List<Mapping> panels) {
    /** Of the figure's main panel. */
    @Nullable Mapping mapping() {
      return figure == null ? null : panels.get(figure.mainPanel());
    }
  }

  private record Made(Analysis analysis, @Nullable Figure figure, String whyNot) {}

  private final Session session;
  private final String title;

  private final Picture<Layout> picture;
  private final BeatZoom zoom;
  private volatile Function<Analysis, Figure> maker;
  private volatile @Nullable Made made;

  /**
   * The maker throws an {@link InputException} where there is no figure; the window then says so.
   */
  public FigureView(Session session, String title, Function<Analysis, Figure> maker) {
    this.session = session;
    this.title = title;

    this.maker = maker;
    picture = new Picture<>(title, SIZE, this, this::newCanvas);
    zoom = new BeatZoom(picture::redrawSoon);
  }

  @Override
  public final Picture<Layout> image() {
    return picture;
  }

  @Override
  public final void refresh(Analysis analysis) {
    if (picture.getWindow() == null) {
      made = null;
    } else {
      made = make(analysis);
    }
    picture.redraw();
  }

  /** Shows another figure from now on. */
  public final void show(Function<Analysis, Figure> newMaker) {
    maker = newMaker;
    refresh(session.analysis());
  }

  @Override
  public final Layout paint(Graphics2D g, Dimension size) {
    Made shown = made();
    Figure figure = shown.figure() == null ? null : zoom.applyTo(shown.figure());
    return new Layout(shown.analysis(), figure, paint(g, size, figure, shown.whyNot()));
  }

  /** Draws a figure and returns its mappings, or else says why there is none. */
  static List<Mapping> paint(Graphics2D g, Dimension size, @Nullable Figure figure, String whyNot) {
    if (figure == null) {
      Text.draw(g, whyNot, Theme.LABEL, Theme.MUTED, size.width / 2.0, size.height / 2.0, 0.5);
      return List.of();
    }
    return figure.drawPanels(
        g, size.width, size.height, Math.min(MAGNIFICATION, size.getWidth() / figure.width()));
  }

  @Override
  public void painted(Layout layout) {
    Mapping mapping = layout.mapping();
    Figure figure = layout.figure();
    picture.setCalibration(
        mapping == null || figure == null ? null : calibration(mapping, figure.x().unit()));
  }

  /** ImageJ puts a point's whole coordinates at the middle of a pixel. */
  private static Calibration calibration(Mapping mapping, String xUnit) {
    var calibration = new Calibration();
    calibration.setXUnit(xUnit.isEmpty() ? "unit" : xUnit);
    calibration.setYUnit("unit");
    calibration.pixelWidth = mapping.x().perPx();
    calibration.pixelHeight = mapping.y().perPx();
    calibration.xOrigin = mapping.x().px(0) - 0.5;
    calibration.yOrigin = mapping.y().px(0) - 0.5;
    calibration.setInvertY(true);
    return calibration;
  }

  @Override
  public final Optional<Figure> figure() {
    return Optional.ofNullable(made().figure()).map(zoom::applyTo);
  }

  final BeatZoom zoom() {
    return zoom;
  }

  final Session session() {
    return session;
  }

  /** As it was opened, whatever the user has renamed it to. */
  public final String title() {
    return title;
  }

  ViewCanvas newCanvas() {
    return new FigureCanvas(this);
  }

  private Made made() {
    Made known = made;
    if (known == null) {
      known = make(session.analysis());
      made = known;
    }
    return known;
  }

  private Made make(Analysis analysis) {
    try {
      return new Made(analysis, maker.apply(analysis), "");
    } catch (InputException e) {
      return new Made(analysis, null, Objects.requireNonNull(e.getMessage()));
    }
  }
}
