package org.seismoj.fiji.view;

import static org.assertj.core.api.Assertions.fail;

import ij.ImagePlus;
import java.awt.AWTException;
import java.awt.Button;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.MenuSelectionManager;
import org.seismoj.fiji.Macros;
import org.seismoj.fiji.view.window.Redrawer;
import org.seismoj.fiji.view.window.ViewCanvas;

/** Moves the real mouse and presses real keys, and waits for what follows. */
final class User {
  private static final Duration PATIENCE = Duration.ofSeconds(45);

  private final Robot robot;

  /** Starts ImageJ with no image open. Skips the test if there is no display. */
  User() throws AWTException {
    Macros.WITH_WINDOWS.run("");
    robot = new Robot();
  }

  /** Waits until something is so on the event thread. */
  static void await(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!onEventThread(condition::getAsBoolean)) {
      if (System.nanoTime() > end) {
        fail("Waited in vain for " + what);
      }
      LockSupport.parkNanos(10_000_000);
    }
  }

  static <T> T onEventThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
  }

  static String status(ImagePlus image) {
    return all(image.getWindow(), JLabel.class).findFirst().orElseThrow().getText();
  }

  /** Raises an image's window, and waits until what it shows has the window's size. */
  ImagePlus facing(ImagePlus image) {
    var canvas = (ViewCanvas) image.getCanvas();
    var tries = new AtomicInteger();
    await(
        "the window of " + image.getTitle(),
        () -> {
          if (!canvas.isShowing()) return false;
          image.getWindow().toFront();
          // Without a window manager Java may be wrong about its place: then search the screen.
          int spot = tries.getAndIncrement() / 10 % 60 - 12;
          if (spot < 0) {
            aim(canvas.getLocationOnScreen(), canvas.getWidth() / 2, canvas.getHeight() / 2);
          } else {
            aim(new java.awt.Point(100, 100), spot % 8 * 190, spot / 8 * 190);
          }
          return canvas.hover().isPresent();
        });
    robot.waitForIdle();
    var drawn = new CompletableFuture<Boolean>();
    new Redrawer(() -> drawn.complete(true)).request();
    drawn.join();
    return image;
  }

  /** Moves the mouse until a canvas has seen it arrive. */
  void moveTo(ImagePlus image, double x, double y) {
    var canvas = (ViewCanvas) image.getCanvas();
    int px = (int) Math.round(x);
    int py = (int) Math.round(y);
    // Without a window manager Java may be wrong about where a window is, but events are not.
    if (onEventThread(canvas::hover).isEmpty()) facing(image);
    await(
        "the mouse to reach " + image.getTitle(),
        () -> {
          MouseEvent seen = canvas.hover().orElse(null);
          if (seen == null) return false;
          if (seen.getX() == px && seen.getY() == py) return true;
          robot.mouseMove(
              seen.getXOnScreen() - seen.getX() + px, seen.getYOnScreen() - seen.getY() + py);
          return false;
        });
  }

  void click(ImagePlus image, double x, double y) {
    moveTo(image, x, y);
    click(InputEvent.BUTTON1_DOWN_MASK);
    await("the focus", image.getCanvas()::isFocusOwner);
  }

  void doubleClick(ImagePlus image, double x, double y) {
    moveTo(image, x, y);
    click(InputEvent.BUTTON1_DOWN_MASK);
    click(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Drags with some keys held. */
  void drag(ImagePlus image, double x, double y, double toX, double toY, int... keys) {
    moveTo(image, x, y);
    for (int key : keys) robot.keyPress(key);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    moveTo(image, (x + toX) / 2, (y + toY) / 2);
    moveTo(image, toX, toY);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    for (int key : keys) robot.keyRelease(key);
    await("the focus", image.getCanvas()::isFocusOwner);
  }

  void wheel(ImagePlus image, double x, double y, int notches) {
    moveTo(image, x, y);
    robot.mouseWheel(notches);
  }

  /** Presses keys together. */
  void press(int... keys) {
    for (int key : keys) robot.keyPress(key);
    for (int i = keys.length - 1; i >= 0; i--) robot.keyRelease(keys[i]);
  }

  /** Chooses an item of the context menu. */
  void choose(ImagePlus image, double x, double y, String label) {
    moveTo(image, x, y);
    click(InputEvent.BUTTON3_DOWN_MASK);
    Supplier<Optional<JMenuItem>> item =
        () ->
            Stream.of(MenuSelectionManager.defaultManager().getSelectedPath())
                .flatMap(menu -> all(menu.getComponent(), JMenuItem.class))
                .filter(found -> found.isShowing() && found.getText().startsWith(label))
                .findFirst();
    await("the item " + label, () -> item.get().isPresent());
    click(onEventThread(item).orElseThrow());
  }

  /** Waits for a component of a dialog. */
  static <C extends Component> C inDialog(Class<C> kind, Predicate<C> test) {
    Supplier<Optional<C>> found =
        () ->
            Stream.of(Window.getWindows())
                .filter(window -> window instanceof Dialog && window.isShowing())
                .flatMap(dialog -> all(dialog, kind))
                .filter(test)
                .findFirst();
    await("a dialog with a " + kind.getSimpleName(), () -> found.get().isPresent());
    return onEventThread(found).orElseThrow();
  }

  /** Not by the mouse: without a window manager, Java may be wrong about where a dialog is. */
  static void answer(String label) {
    EventQueue.invokeLater(
        inDialog(JButton.class, b -> b.isEnabled() && label.equals(b.getText()))::doClick);
  }

  /** Closes windows on a thread of its own, answers ImageJ's question, and tells how it ended. */
  static boolean closeAnswering(Supplier<Boolean> close, String answer) {
    var asker = new AtomicReference<Thread>();
    var closed =
        CompletableFuture.supplyAsync(
            () -> {
              asker.set(Thread.currentThread());
              return close.get();
            },
            task -> new Thread(task).start());
    Button chosen = inDialog(Button.class, button -> button.getLabel().strip().equals(answer));
    await("the question to be asked", () -> waitsForDialog(asker.get()));
    EventQueue.invokeLater(
        () -> chosen.dispatchEvent(new ActionEvent(chosen, ActionEvent.ACTION_PERFORMED, answer)));
    await("the answer", closed::isDone);
    return closed.join();
  }

  /** A dialog shows a moment before its thread waits, and an answer in between is lost. */
  private static boolean waitsForDialog(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .anyMatch(frame -> frame.getClassName().equals("java.awt.WaitDispatchSupport"));
  }

  /** Clicks the middle of a component. */
  private void click(Component target) {
    await(
        "the mouse to reach " + target,
        () -> {
          if (!target.isShowing()) return false;
          aim(target.getLocationOnScreen(), target.getWidth() / 2, target.getHeight() / 2);
          return target.getMousePosition() != null;
        });
    click(InputEvent.BUTTON1_DOWN_MASK);
  }

  static <C> Stream<C> all(Component root, Class<C> kind) {
    Stream<C> children =
        root instanceof Container container
            ? Stream.of(container.getComponents()).flatMap(child -> all(child, kind))
            : Stream.empty();
    return kind.isInstance(root) ? Stream.concat(Stream.of(kind.cast(root)), children) : children;
  }

  /** In two steps, since a mouse that is there already sends no event. */
  private void aim(java.awt.Point corner, int x, int y) {
    robot.mouseMove(corner.x + x + 1, corner.y + y);
    robot.mouseMove(corner.x + x, corner.y + y);
  }

  private void click(int button) {
    robot.mousePress(button);
    robot.mouseRelease(button);
  }
}
