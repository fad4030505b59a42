package org.seismoj.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.seismoj.base.Progress;
import org.seismoj.base.Version;
import org.seismoj.pipeline.Analysis;

/** Analyses recordings, with the numbers that the menus and the command line give. */
public final class SeismoJ {
  private SeismoJ() {}

  /** The version, such as {@code 1.0.0}. */
  public static String version() {
    return Version.CURRENT;
  }

  /**
   * Analyses a recording or a saved analysis.
   *
   * @param options values by the keys that macros use, such as {@code scg_low}; numbers and flags
   *     may be given as such, or as text
   * @throws SeismoJException if the file cannot be read, or an option is unknown or bad
   */
  public static Result analyze(Path file, Map<String, ?> options) {
    var texts = new LinkedHashMap<String, String>();
    // A Groovy map may have keys that are not quite Strings.
    for (Map.Entry<?, ?> option : options.entrySet()) {
      texts.put(String.valueOf(option.getKey()), String.valueOf(option.getValue()));
    }
    return SeismoJException.translated(() -> new Result(Analysis.open(file, texts, Progress.NONE)));
  }
}
