package org.seismoj.fiji.view.window;

import ij.IJ;
import ij.ImagePlus;
import org.seismoj.fiji.session.Gestures;

/** Whether a window may close. */
public final class Closing {
  private Closing() {}

  /** Asks about unsaved work, unless nobody is there to answer and the process would hang. */
  public static boolean isAllowed(ImagePlus image) {
    boolean macroQuits = IJ.getInstance() != null && IJ.getInstance().quittingViaMacro();
    return macroQuits || isShuttingDown() || Gestures.mayClose(image);
  }

  /** Fiji closes its images from a shutdown hook. Java tells of that only by this refusal. */
  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
