package org.seismoj.fiji.view.beatimage;

import ij.IJ;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.Toolbar;
import ij.process.ImageProcessor;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Views;
import org.seismoj.fiji.view.window.Bitmap;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.Controls;
import org.seismoj.fiji.view.window.Drag;
import org.seismoj.fiji.view.window.Redrawer;
import org.seismoj.fiji.view.window.Shortcut;
import org.seismoj.plot.PixelScale;

/**
 * The beat image on the screen, drawn from the image's own pixels, LUT and overlay, so that
 * whatever ImageJ does to them shows.
 */
@SuppressWarnings({"serial", "FutureReturnValueIgnored"}) // Work reports its own failures.
public final class BeatImageCanvas extends StretchedCanvas {
  private static final Dimension SIZE = new Dimension(860, 620);
  private static final double SCROLL_SHARE = 0.2;

  /** Rows from {@code first} up to {@code end}. */
  private record Rows(int first, int end) {}

  private final BeatImageView view;
  private final Session session;
  private final Redrawer redrawer = new Redrawer(this::draw);
  private volatile BeatImageLayout layout;
  private volatile double density = 1;
  private volatile @Nullable Bitmap bitmap;
  private volatile @Nullable Rows averaged;
  private volatile boolean tracksHidden;

  BeatImageCanvas(BeatImageView view) {
    super(view.image(), SIZE);
    this.view = view;
    session = view.session();
    layout = BeatImageLayout.of(SIZE, imp);
  }

  @Override
  PixelScale x() {
    return layout.x();
  }

  @Override
  public PixelScale y() {
    return layout.y();
  }

  @Override
  public Controls controls() {
    return new Controls(
        List.of(
            Control.zooming(factor -> zoomRows(factor, layout.rows().centre()), this::unzoom),
            List.of(
                Control.of("Tracks", "Show the points' tracks", this::toggleTracks)
                    .showing(() -> !tracksHidden),
                Control.of(
                        "Average",
                        "Open the selected rows' average",
                        this::openAverage,
                        Shortcut.of('A'))
                    .when(() -> selectedRows().isPresent()),
                Control.of(
                        "Exclude",
                        "Exclude the selected rows' beats",
                        this::exclude,
                        Shortcut.of('X'))
                    .when(() -> selectedRows().isPresent())),
            List.of(Control.saveFigure()),
            Control.history(session)),
        List.of(
            Control.of(
                "Scroll up",
                () -> scrollRows(-SCROLL_SHARE),
                Shortcut.of(KeyEvent.VK_PAGE_UP, "Page Up")),
            Control.of(
                "Scroll down",
                () -> scrollRows(SCROLL_SHARE),
                Shortcut.of(KeyEvent.VK_PAGE_DOWN, "Page Down"))),
        List.of(
            new Controls.MouseUse("Click", "go to that beat"),
            new Controls.MouseUse("Drag", "select rows and see their average"),
            new Controls.MouseUse("Wheel", "zoom the rows"),
            new Controls.MouseUse("Shift+wheel", "scroll"),
            new Controls.MouseUse("Ctrl+wheel", "zoom the time in the beat"),
            new Controls.MouseUse("Hand tool", "scroll")));
  }

  @Override
  public void paintView(Graphics2D g) {
    Bitmap drawn = bitmap;
    if (drawn != null) drawn.paint(g);
    // Macros and ImageJ's commands select too, and tell only by asking for a repaint.
    if (drawn == null || !selectedRows().equals(Optional.ofNullable(averaged))) redrawer.request();
    var clipped = (Graphics2D) g.create();
    Rectangle plot = layout.plot();
    plot.grow(2, 2);
    clipped.clip(plot);
    overlay().filter(roi -> !BeatImageView.isTrack(roi)).forEach(roi -> outline(clipped, roi));
    Roi selection = imp.getRoi();
    if (selection != null && !BeatImageView.isTrack(selection)) outline(clipped, selection);
    clipped.dispose();
  }

  @Override
  public String describe() {
    BeatRows rows = view.rows();
    Optional<Integer> row = hover().flatMap(this::rowAt);
    if (row.isEmpty()) {
      return selectedRows()
          .map(selected -> (selected.end() - selected.first()) + " rows selected")
          .orElse(imp.getHeight() + " beats, in columns of " + rows.stepMs() + " ms");
    }
    return Captions.beat(rows.analysis(), rows.beats()[row.get()], true);
  }

  @Override
  public void resized() {
    density = density();
    show(layout.sized(getSize()));
  }

  @Override
  public void imageResized() {
    super.imageResized();
    show(layout.fittedTo(imp));
  }

  @Override
  public Optional<Drag> dragFrom(MouseEvent e) {
    BeatImageLayout start = layout;
    if (Toolbar.getToolId() == Toolbar.HAND
        || IJ.spaceBarDown()
        || e.getButton() == MouseEvent.BUTTON2) {
      return Optional.of(
          to ->
              show(
                  start.showing(
                      start.columns().scrolled((e.getX() - to.getX()) / start.x().lengthPx()),
                      start.rows().scrolled((e.getY() - to.getY()) / start.y().lengthPx()))));
    }
    if (e.getX() < start.plot().x) return Optional.of(to -> selectRows(e.getY(), to.getY()));
    return start.plot().contains(e.getPoint()) ? Optional.empty() : Optional.of(to -> {});
  }

  @Override
  public void clicked(MouseEvent e) {
    if (Toolbar.getToolId() == Toolbar.RECTANGLE || Toolbar.getToolId() == Toolbar.HAND) goTo(e);
  }

  @Override
  public List<List<Control>> menuAt(MouseEvent e) {
    Control goTo = Control.of("Go to this beat", () -> goTo(e)).when(() -> rowAt(e).isPresent());
    return List.of(List.of(goTo), controls().buttons().get(1), Control.history(session));
  }

  @Override
  public Optional<Integer> cursorAt(MouseEvent e) {
    return layout.plot().contains(e.getPoint())
        ? Optional.empty()
        : Optional.of(Cursor.DEFAULT_CURSOR);
  }

  @Override
  public void wheel(MouseWheelEvent e) {
    double factor = Math.pow(ZOOM_STEP, e.getPreciseWheelRotation());
    if (e.isShiftDown()) {
      scrollRows(SCROLL_SHARE * e.getPreciseWheelRotation());
    } else if (e.isControlDown()) {
      show(layout.showing(layout.columns().zoomed(factor, offScreenXD(e.getX())), layout.rows()));
    } else {
      zoomRows(factor, offScreenYD(e.getY()));
    }
  }

  @Override
  public void zoom(double factor, int x, int y) {
    zoomRows(factor, offScreenYD(y));
  }

  @Override
  public void unzoom() {
    show(BeatImageLayout.of(layout.size(), imp));
  }

  @Override
  public void setImageUpdated() {
    redrawer.request();
  }

  @Override
  public void repaintOverlay() {
    redrawer.request();
  }

  private void show(BeatImageLayout next) {
    layout = next;
    redrawer.request();
  }

  private void zoomRows(double factor, double aboutRow) {
    show(layout.showing(layout.columns(), layout.rows().zoomed(factor, aboutRow)));
  }

  private void scrollRows(double share) {
    show(layout.showing(layout.columns(), layout.rows().scrolled(share)));
  }

  private void toggleTracks() {
    tracksHidden = !tracksHidden;
    redrawer.request();
  }

  private void selectRows(int fromPx, int toPx) {
    int first = offScreenY(Math.min(fromPx, toPx));
    int end = (int) Math.ceil(offScreenYD(Math.max(fromPx, toPx)));
    imp.setRoi(0, first, imp.getWidth(), end - first);
  }

  /** Cropping or scaling the image parts its rows from the beats. */
  private boolean rowsAreBeats(BeatRows rows) {
    return imp.getHeight() == rows.beats().length;
  }

  private Optional<Integer> rowAt(MouseEvent e) {
    return Optional.of(offScreenY(e.getY()))
        .filter(row -> layout.plot().contains(e.getPoint()) && row < imp.getHeight())
        .filter(row -> rowsAreBeats(view.rows()));
  }

  private Optional<Rows> selectedRows() {
    return Optional.ofNullable(imp.getRoi())
        .filter(roi -> roi.isArea() && rowsAreBeats(view.rows()))
        .map(Roi::getBounds)
        .map(box -> new Rows(Math.max(0, box.y), Math.min(imp.getHeight(), box.y + box.height)))
        .filter(rows -> rows.first() < rows.end());
  }

  private Stream<Roi> overlay() {
    Overlay overlay = imp.getOverlay();
    return overlay == null || imp.getHideOverlay() ? Stream.empty() : Stream.of(overlay.toArray());
  }

  private void goTo(MouseEvent e) {
    rowAt(e).ifPresent(row -> Views.requestBeat(session, view.rows().beatS(row)));
  }

  private void exclude() {
    selectedRows().ifPresent(selected -> view.exclude(selected.first(), selected.end()));
    imp.deleteRoi();
  }

  private void openAverage() {
    selectedRows().ifPresent(selected -> view.requestAverage(selected.first(), selected.end()));
  }

  private void draw() {
    ImageProcessor pixels = imp.getProcessor();
    BeatImageLayout shown = layout;
    // A closed image has no pixels; one of a new size is about to be announced.
    if (pixels == null || pixels.getHeight() != shown.rows().extent()) return;
    BeatRows rows = view.rows();
    Optional<Rows> selected = selectedRows();
    averaged = selected.orElse(null);
    Bitmap next = Bitmap.blank(shown.size(), density);
    bitmap =
        next.draw(
            g -> {
              var painter = new BeatImagePainter(g, rows, shown, imp.getCalibration());
              painter.image(
                  pixels,
                  overlay().filter(roi -> BeatImageView.isTrack(roi) && !tracksHidden).toList());
              painter.rowAxis(pixels.getHeight() == rows.beats().length);
              painter.averages(
                  selected.flatMap(
                      s -> rows.channel().averageOf(rows.included(s.first(), s.end()))));
              return next;
            });
    view.image().updateWindow();
  }
}
