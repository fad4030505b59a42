package org.seismoj.io.table;

import java.util.Set;
import java.util.function.Consumer;
import org.seismoj.base.Progress;
import org.seismoj.base.Words;
import org.seismoj.io.ReadOptions;

/**
 * What the steps of reading one recording share.
 *
 * @param severalTables whether warnings must say which table they are about
 */
record Reading(
    ReadOptions options,
    Progress progress,
    Store store,
    boolean severalTables,
    Set<String> warnings) {
  static final String STAGE = "Reading";

  /** Takes a warning, which is a sentence; see {@link Words#fill}. */
  void warn(Source source, String sentence, Object... values) {
    warnings.add((severalTables ? source.stem() + ": " : "") + Words.fill(sentence, values));
  }

  Consumer<String> warnAbout(Source source) {
    return warning -> warn(source, warning);
  }
}
