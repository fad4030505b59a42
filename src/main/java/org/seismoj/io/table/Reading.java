package org.seismoj.io.table;

import java.util.Set;
import java.util.function.Consumer;
import org.seismoj.base.Progress;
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

  /** Takes warnings, a sentence each. */
  Consumer<String> warnAbout(Source source) {
    return warning -> warnings.add(severalTables ? source.stem() + ": " + warning : warning);
  }
}
