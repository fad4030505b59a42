package org.seismoj.fiji.launch;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.nio.file.Path;
import java.util.Optional;
import net.imagej.patcher.LegacyInjector;
import org.seismoj.base.InputException;
import org.seismoj.fiji.command.Drops;

/**
 * Starts ImageJ in this process, once. ImageJ is patched as its classes load, so this class names
 * none of them.
 */
public final class Launcher {
  private Launcher() {}

  /** Starts ImageJ without a display, for {@link MacroRunner}. */
  public static void startHeadless() {
    System.setProperty("java.awt.headless", "true");
    LegacyInjector.preinit();
    PlainImageJ.startHeadless();
  }

  /**
   * Opens ImageJ's window, and a recording if one is given. Quitting ImageJ ends the process.
   *
   * @throws InputException if there is no display
   */
  public static void startWithWindows(Optional<Path> recording) {
    requireDisplay();
    LegacyInjector.preinit();
    PlainImageJ.startWithWindows();
    PlainImageJ.acceptDrops();
    recording.ifPresent(Drops::open);
  }

  private static void requireDisplay() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException | AWTError e) {
      throw new InputException("gui needs a display; analyze and macro do not", e);
    }
  }
}
