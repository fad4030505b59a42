package org.seismoj.fiji.command;

import ij.IJ;
import java.util.List;
import org.seismoj.fiji.session.Screen;
import org.seismoj.pipeline.Analysis;

/** Tells the user what does not stop a command. */
final class Notices {
  private Notices() {}

  /** Logs warnings for a macro. A person finds them in the recording's windows. */
  static void warn(Analysis analysis, List<?> warnings) {
    if (Screen.isInteractive() && Screen.hasWindows()) return;
    warnings.forEach(warning -> log(analysis.name() + ": " + warning));
  }

  /**
   * Writes to the Log window or, without one, to standard error, apart from what a macro prints.
   */
  static void log(String line) {
    if (Screen.hasDisplay()) {
      // The Log window obeys a line that starts with a backslash.
      IJ.log("SeismoJ: " + line);
    } else {
      System.err.println(line);
    }
  }

  /**
   * Whether there is an averaged beat. If not, says why: a recording without one must not stop a
   * batch.
   */
  static boolean hasAverage(Analysis analysis) {
    if (analysis.average().isPresent()) return true;
    log(analysis.name() + " has no averaged beat.");
    warn(analysis, analysis.messages().warnings());
    return false;
  }
}
