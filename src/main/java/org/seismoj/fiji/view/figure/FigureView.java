package org.seismoj.fiji.view.figure;

import ij.measure.Calibration;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.View;
import org.seismoj.fiji.view.window.FigureSource;
import org.seismoj.fiji.view.window.Picture;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;

/** A window with a figure, calibrated in its units, that is made anew when its session changes. */
public class FigureView implements View, FigureSource, Picture.Painter<FigureView.Layout> {
  /** Figures are designed for print; on a screen their text wants to be larger. */
  private static final double MAGNIFICATION = 1.25;

  private static final Dimension SIZE = new Dimension(840, 560);

  /**
   * What a drawing shows.
   *
   * @param mapping of the figure's main panel, in screen units; null if there is no figure
   */
  record Layout(Analysis analysis, @Nullable Figure figure, @Nullable Mapping mapping) {}

  /** What a figure's x is. */
  public enum Abscissa {
    MS_IN_BEAT("ms"),
    RECORDING_S("s"),
    OTHER("unit");

    private final String unit;

    Abscissa(String unit) {
      this.unit = unit;
    }
  }

  private record Made(Analysis analysis, @Nullable Figure figure, String whyNot) {}

  private final Session session;
  private final String title;
  private final Abscissa abscissa;
  private final Picture<Layout> picture;
  private volatile Function<Analysis, Figure> maker;
  private volatile @Nullable Made made;

  /**
   * The maker throws an {@link InputException} where there is no figure; the window then says so.
   */
  public FigureView(
      Session session, String title, Abscissa abscissa, Function<Analysis, Figure> maker) {
    this.session = session;
    this.title = title;
    this.abscissa = abscissa;
    this.maker = maker;
    picture = new Picture<>(title, SIZE, this, this::newCanvas);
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
    Figure figure = shown.figure();
    if (figure == null) {
      Text.draw(
          g, shown.whyNot(), Theme.LABEL, Theme.MUTED, size.width / 2.0, size.height / 2.0, 0.5);
      return new Layout(shown.analysis(), null, null);
    }
    double density = g.getTransform().getScaleX();
    Figure.Rendering rendering =
        figure.render(
            (int) Math.round(size.width * density),
            (int) Math.round(size.height * density),
            density * Math.min(MAGNIFICATION, size.getWidth() / figure.width()));
    g.drawImage(rendering.image(), 0, 0, size.width, size.height, null);
    return new Layout(shown.analysis(), figure, divided(rendering.mapping(), density));
  }

  @Override
  public void painted(Layout layout) {
    Mapping mapping = layout.mapping();
    picture.setCalibration(mapping == null ? null : calibration(mapping, abscissa));
  }

  /** ImageJ puts a point's whole coordinates at the middle of a pixel. */
  static Calibration calibration(Mapping mapping, Abscissa abscissa) {
    var calibration = new Calibration();
    calibration.setXUnit(abscissa.unit);
    calibration.setYUnit("unit");
    calibration.pixelWidth = mapping.xPerPixel();
    calibration.pixelHeight = -mapping.yPerPixel();
    calibration.xOrigin = mapping.pixelX(0) - 0.5;
    calibration.yOrigin = mapping.pixelY(0) - 0.5;
    calibration.setInvertY(true);
    return calibration;
  }

  @Override
  public final Optional<Figure> figure() {
    return Optional.ofNullable(made().figure());
  }

  final Session session() {
    return session;
  }

  /** As it was opened, whatever the user has renamed it to. */
  public final String title() {
    return title;
  }

  final Abscissa abscissa() {
    return abscissa;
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

  private static Mapping divided(Mapping m, double by) {
    return new Mapping(
        m.left() / by,
        m.top() / by,
        m.right() / by,
        m.bottom() / by,
        m.fromX(),
        m.toX(),
        m.fromY(),
        m.toY());
  }
}
