package org.seismoj.fiji.session;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.macro.Interpreter;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.JDialog;
import javax.swing.JRootPane;
import javax.swing.KeyStroke;

/** ImageJ's images, alike with windows, in batch mode and without a display. */
public final class Screen {
  private static final ThreadLocal<Boolean> IN_SCRIPT = ThreadLocal.withInitial(() -> false);

  private Screen() {}

  /** Runs a command that a script has started through SciJava, and that so must ask nothing. */
  public static void forScript(Runnable command) {
    IN_SCRIPT.set(true);
    try {
      command.run();
    } finally {
      IN_SCRIPT.remove();
    }
  }

  /** Whether an image that is shown now gets a window. */
  public static boolean hasWindows() {
    return hasDisplay() && !Interpreter.isBatchMode();
  }

  /** Whether a person, rather than a macro or a script, has started what this thread does. */
  public static boolean isInteractive() {
    // IJ.isMacro() is also true while another thread's macro waits for the user, and a thread's
    // name tells nothing where the Recorder runs a macro on the event thread.
    return hasDisplay()
        && !IN_SCRIPT.get()
        && StackWalker.getInstance().walk(frames -> frames.noneMatch(Screen::runsMacro));
  }

  /** Shows an image, unless it has a window already, and makes it the active one. */
  public static void show(ImagePlus image) {
    if (image.getWindow() == null && hasWindows()) image.show();
    ImageWindow window = image.getWindow();
    if (window == null) {
      // Outside batch mode, ImageJ keeps no list of images without windows.
      if (!hasDisplay()) Interpreter.batchMode = true;
      if (Interpreter.getBatchModeImage(image.getID()) == null) {
        Interpreter.addBatchModeImage(image);
      }
      Interpreter.activateImage(image);
      WindowManager.setTempCurrentImage(image);
    } else {
      window.toFront();
      WindowManager.setCurrentWindow(window);
      // Window managers report focus late, which must not change what a macro's next line acts on.
      if (!isInteractive()) WindowManager.setTempCurrentImage(image);
    }
  }

  /** Whether ImageJ has a window of its own, and so can show others. */
  public static boolean hasDisplay() {
    return !GraphicsEnvironment.isHeadless() && IJ.getInstance() != null;
  }

  /** Does something on the event thread, such as running a modal dialog, and waits for it. */
  public static <T> T onEventThread(Supplier<T> work) {
    if (EventQueue.isDispatchThread()) return work.get();
    return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
  }

  /** Lets Escape, like its close box, dispose of a dialog. */
  public static void closeOnEscape(JDialog dialog) {
    dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    KeyStroke escape = KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0);
    JRootPane root = dialog.getRootPane();
    root.registerKeyboardAction(e -> dialog.dispose(), escape, JRootPane.WHEN_IN_FOCUSED_WINDOW);
  }

  private static boolean runsMacro(StackWalker.StackFrame frame) {
    return frame.getClassName().equals(Interpreter.class.getName())
        || (frame.getClassName().equals(IJ.class.getName()) && frame.getMethodName().equals("run"));
  }

  /**
   * It does not ask ImageJ's list of windows: that is locked while ImageJ quits, and so while the
   * question about unsaved work waits for the event thread.
   */
  static boolean isOpen(ImagePlus image) {
    ImageWindow window = image.getWindow();
    return window == null
        ? Interpreter.getBatchModeImage(image.getID()) != null
        : !window.isClosed();
  }

  /** All open images, oldest first. */
  public static List<ImagePlus> images() {
    int[] ids = WindowManager.getIDList();
    if (ids == null) return List.of();
    return Arrays.stream(ids)
        .mapToObj(WindowManager::getImage)
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingInt(ImagePlus::getID).reversed())
        .toList();
  }
}
