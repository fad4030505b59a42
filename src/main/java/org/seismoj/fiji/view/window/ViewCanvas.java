package org.seismoj.fiji.view.window;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Ellipse2D;
import java.awt.image.VolatileImage;
import java.util.List;
import java.util.Optional;
import javax.swing.JPopupMenu;
import javax.swing.MenuSelectionManager;
import org.jspecify.annotations.Nullable;
import org.seismoj.fiji.session.Desktop;
import org.seismoj.fiji.session.Work;
import org.seismoj.plot.Theme;

/**
 * The canvas of a {@link ViewWindow}: it paints without flicker, and sorts the mouse and the keys
 * into drags, clicks, menus and controls. What it has no use for goes to ImageJ's tools and
 * shortcuts. All of it runs on the event thread, and none of it computes.
 */
@SuppressWarnings("serial") // Windows are never serialised.
public abstract class ViewCanvas extends ImageCanvas {
  /** A hand moves this far in a click. */
  private static final int CLICK_PX = 3;

  /** A mark is caught from this far. */
  public static final int GRAB_PX = 8;

  /** A dragged mark snaps to a wave from this far. */
  public static final int SNAP_PX = 8;

  /** What a key or a notch of the wheel multiplies the visible span by. */
  public static final double ZOOM_STEP = 1.5;

  private final Dimension preferred;
  private @Nullable VolatileImage buffer;
  private @Nullable MouseEvent pressed;
  private @Nullable MouseEvent hover;
  private @Nullable Drag drag;
  private @Nullable Drag shownDrag;
  private @Nullable JPopupMenu menu;
  private boolean moved;
  private @Nullable String message;

  public ViewCanvas(ImagePlus image, Dimension preferred) {
    super(image);
    this.preferred = preferred;
    setSize(preferred.width, preferred.height);
    setBackground(Color.WHITE);
    disablePopupMenu(true);
    removeKeyListener(IJ.getInstance());
    addKeyListener(keys());
    addMouseWheelListener(this::wheel);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent e) {
            if (getWidth() > 0 && getHeight() > 0) resized();
          }
        });
  }

  public abstract Controls controls();

  public abstract void paintView(Graphics2D g);

  /** What the status line says while nothing is dragged. */
  public abstract String describe();

  public abstract void resized();

  /** What a press starts; empty leaves it to ImageJ's current tool. */
  public abstract Optional<Drag> dragFrom(MouseEvent e);

  public abstract void clicked(MouseEvent e);

  public abstract List<List<Control>> menuAt(MouseEvent e);

  /** The cursor that tells what a press would do; empty for that of ImageJ's tool. */
  public abstract Optional<Integer> cursorAt(MouseEvent e);

  public void wheel(MouseWheelEvent e) {}

  /** The warnings that concern what it shows. */
  public List<String> warnings() {
    return List.of();
  }

  /** How much of the screen's width its window may take. */
  public double shareOfScreen() {
    return Desktop.RIGHT;
  }

  /** Whether ImageJ gets a key that no control answers. Its plain X would cut pixels out. */
  public boolean leavesToImageJ(KeyEvent e) {
    return e.getKeyCode() != KeyEvent.VK_X || e.isControlDown() || e.isMetaDown();
  }

  /** Multiplies the visible span, about a pixel. */
  public void zoom(double factor, int x, int y) {}

  /** Where the mouse is, if it is over the canvas. */
  public final Optional<MouseEvent> hover() {
    return Optional.ofNullable(hover);
  }

  public final String status() {
    if (message != null) return message;
    return Optional.ofNullable(shownDrag).flatMap(Drag::status).orElseGet(this::describe);
  }

  /** The screen's pixels to a unit of drawing. */
  public final double density() {
    return getGraphicsConfiguration().getDefaultTransform().getScaleX();
  }

  public final void changed() {
    repaint();
    if (imp.getWindow() instanceof ViewWindow window) window.showState();
  }

  /** Puts a sentence into the status line, until the user does something else. */
  public final void tell(String sentence) {
    message = sentence;
  }

  /** Opens a menu below the toolbar, at the button under the mouse. */
  public final void dropDown(List<List<Control>> groups) {
    int x = Optional.ofNullable(getParent().getMousePosition()).map(at -> at.x - 20).orElse(0);
    openMenu(groups, Math.max(0, x), 0);
  }

  /** Shows that a mark is selected, or would be grasped. */
  public static void ring(Graphics2D g, double x, double y, Color colour) {
    g.setColor(colour);
    g.setStroke(Theme.solid(1.4));
    g.draw(new Ellipse2D.Double(x - GRAB_PX, y - GRAB_PX, 2 * GRAB_PX, 2 * GRAB_PX));
  }

  final void use(Control control) {
    message = null;
    hover = null; // The status line now tells of what the control has selected.
    activate();
    if (control.enabled().getAsBoolean()) control.action().run();
    changed();
  }

  public final KeyListener keys() {
    return new KeyAdapter() {
      @Override
      public void keyPressed(KeyEvent e) {
        if (closeMenu() && e.getKeyCode() == KeyEvent.VK_ESCAPE) return;
        if (e.getKeyCode() == KeyEvent.VK_ESCAPE) cancelDrag();
        Optional<Control> control = controls().answering(e, imp.getWindow());
        control.ifPresent(ViewCanvas.this::use);
        boolean unused = control.isEmpty() && leavesToImageJ(e);
        if (e.getKeyCode() == KeyEvent.VK_ESCAPE ? Work.escapeInWindow() : unused) {
          IJ.getInstance().keyPressed(e);
        }
        e.consume();
      }

      @Override
      public void keyReleased(KeyEvent e) {
        IJ.getInstance().keyReleased(e);
      }
    };
  }

  public void imageResized() {
    imageWidth = imp.getWidth();
    imageHeight = imp.getHeight();
    srcRect = new Rectangle(imageWidth, imageHeight);
  }

  @Override
  public final void paint(Graphics screen) {
    if (imp.getWindow() == null || getWidth() <= 0 || getHeight() <= 0) return;
    if (buffer == null
        || buffer.getWidth() != getWidth()
        || buffer.getHeight() != getHeight()
        || buffer.validate(getGraphicsConfiguration()) == VolatileImage.IMAGE_INCOMPATIBLE) {
      if (buffer != null) buffer.flush();
      buffer = createVolatileImage(getWidth(), getHeight());
    }
    Graphics2D g = buffer.createGraphics();
    g.clearRect(0, 0, getWidth(), getHeight());
    g.addRenderingHints(Theme.SMOOTH);
    paintView(g);
    if (shownDrag != null) shownDrag.paint(g);
    g.dispose();
    screen.drawImage(buffer, 0, 0, null);
    setPaintPending(false);
  }

  @Override
  public final void mousePressed(MouseEvent e) {
    requestFocus();
    activate();
    if (e.isPopupTrigger() || e.getButton() == MouseEvent.BUTTON3) {
      cancelDrag();
      openMenu(menuAt(e), e.getX(), e.getY());
      return;
    }
    pressed = e;
    moved = false;
    drag = dragFrom(e).orElse(null);
    if (drag == null) super.mousePressed(e);
  }

  @Override
  public final void mouseDragged(MouseEvent e) {
    if (pressed == null) return;
    moved |= e.getPoint().distance(pressed.getPoint()) >= CLICK_PX;
    hover = e;
    if (drag == null) {
      super.mouseDragged(e);
    } else if (moved) {
      drag.moveTo(e);
      shownDrag = drag;
    }
    changed();
  }

  @Override
  public final void mouseReleased(MouseEvent e) {
    MouseEvent press = pressed;
    if (press == null) return;
    pressed = null;
    if (drag == null) super.mouseReleased(e);
    if (!moved) {
      clicked(press);
    } else if (drag != null) {
      drop(drag);
    }
    changed();
  }

  @Override
  public final void mouseMoved(MouseEvent e) {
    message = null;
    hover = e;
    cursorAt(e)
        .ifPresentOrElse(
            type -> setCursor(Cursor.getPredefinedCursor(type)), () -> super.mouseMoved(e));
    changed();
  }

  @Override
  public final void mouseExited(MouseEvent e) {
    hover = null;
    super.mouseExited(e);
    changed();
  }

  @Override
  public final Dimension getPreferredSize() {
    return preferred;
  }

  // The view always fills the window, so ImageJ's ways of magnifying it do not apply.

  @Override
  public final void setMagnification(double magnification) {}

  @Override
  public final void setSourceRect(Rectangle part) {}

  @Override
  public final void fitToWindow() {}

  @Override
  public final void zoom100Percent() {}

  @Override
  public final void zoomIn(int x, int y) {
    zoom(1 / ZOOM_STEP, x, y);
  }

  @Override
  public final void zoomOut(int x, int y) {
    zoom(ZOOM_STEP, x, y);
  }

  @Override
  public void unzoom() {}

  @SuppressWarnings("FutureReturnValueIgnored") // Work reports its own failures.
  private void drop(Drag dropped) {
    dropped
        .drop()
        .thenRunAsync(
            () -> {
              if (dropped.equals(shownDrag)) shownDrag = null;
              changed();
            },
            EventQueue::invokeLater);
  }

  /** Only if it is not active, since the Recorder writes down every activation. */
  private void activate() {
    ImageWindow window = imp.getWindow();
    if (window != null && !window.equals(WindowManager.getCurrentWindow())) {
      WindowManager.setCurrentWindow(window);
    }
  }

  /** Swing leaves this to a root pane, which ImageJ's windows lack. Tells whether one was open. */
  final boolean closeMenu() {
    boolean open = menu != null && menu.isVisible();
    if (open) MenuSelectionManager.defaultManager().clearSelectedPath();
    return open;
  }

  private void openMenu(List<List<Control>> groups, int x, int y) {
    menu = Control.menu(groups);
    menu.show(this, x, y);
  }

  private void cancelDrag() {
    if (drag == null || pressed == null) return;
    pressed = null;
    shownDrag = null;
    changed();
  }
}
