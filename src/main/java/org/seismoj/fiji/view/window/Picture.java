package org.seismoj.fiji.view.window;

import ij.gui.Overlay;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An RGB image that is a drawing at the size of its window. Without a window it is drawn only when
 * someone asks for its pixels, overlay or calibration, so that a batch pays nothing for it.
 *
 * @param <L> tells what was drawn where
 */
public final class Picture<L> extends ViewImage {
  /** What draws a picture. It is never called on the event thread, nor twice at once. */
  public interface Painter<L> {
    public L paint(Graphics2D g, Dimension size);

    /** Follows each drawing, once the image has its new pixels. */
    void painted(L layout);

    /** Told when the image has been closed, on any thread. */
    default void closed() {}
  }

  private record Drawn<L>(Bitmap bitmap, L layout) {}

  private final Painter<L> painter;
  private final Object drawing = new Object();
  private final Redrawer redrawer = new Redrawer(this::redraw);
  private volatile Dimension size;
  private volatile double density = 1;
  private volatile boolean stale;
  private volatile boolean closed;
  private volatile @Nullable Drawn<L> drawn;

  public Picture(String title, Dimension size, Painter<L> painter, Supplier<ViewCanvas> canvas) {
    super(title, new ColorProcessor(size.width, size.height), canvas);
    this.size = size;
    this.painter = painter;
    stale = true;
  }

  /** Draws anew on this thread if there is a window; else when the picture is next asked for. */
  public void redraw() {
    if (getWindow() == null) {
      stale = true;
    } else {
      drawNow();
    }
  }

  /** Like {@link #redraw}, and returns at once. */
  public void redrawSoon() {
    redrawer.request();
  }

  public void resize(Dimension newSize, double newDensity) {
    if (newSize.equals(size) && newDensity == density) return;
    size = newSize;
    density = newDensity;
    redrawSoon();
  }

  /** Of the newest drawing. */
  public L layout() {
    drawIfStale();
    return Objects.requireNonNull(drawn).layout();
  }

  /** Copies the newest drawing to the screen, and tells its layout. */
  public L paint(Graphics g) {
    Drawn<L> newest = Objects.requireNonNull(drawn);
    newest.bitmap().paint(g);
    return newest.layout();
  }

  @Override
  public ImageProcessor getProcessor() {
    drawIfStale();
    return super.getProcessor();
  }

  @Override
  public Image getImage() {
    drawIfStale();
    return super.getImage();
  }

  @Override
  public BufferedImage getBufferedImage() {
    drawIfStale();
    return super.getBufferedImage();
  }

  @Override
  public Overlay getOverlay() {
    drawIfStale();
    return super.getOverlay();
  }

  @Override
  public Calibration getCalibration() {
    drawIfStale();
    return super.getCalibration();
  }

  /** ImageJ calls this when the window closes. */
  @Override
  public synchronized void flush() {
    closed = !isLocked(); // A macro that only hides the image locks it first.
    super.flush();
    if (closed) painter.closed();
  }

  public boolean isClosed() {
    return closed;
  }

  private void drawIfStale() {
    // While it draws, the painter and ImageJ ask for the picture too.
    if (stale && !Thread.holdsLock(drawing)) drawNow();
  }

  private void drawNow() {
    synchronized (drawing) {
      if (closed) return;
      Dimension wanted = size;
      Bitmap bitmap = Bitmap.blank(wanted, density);
      L layout = bitmap.draw(g -> painter.paint(g, wanted));
      drawn = new Drawn<>(bitmap, layout);
      setProcessor(bitmap.processor());
      painter.painted(layout);
      stale = false;
    }
    updateWindow();
  }
}
