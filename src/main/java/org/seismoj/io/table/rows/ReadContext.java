package org.seismoj.io.table.rows;

import java.util.Set;
import org.seismoj.base.Progress;
import org.seismoj.base.Words;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.table.source.TableSource;

/**
 * What the steps of reading one recording share.
 *
 * @param severalTables whether warnings must say which table they are about
 */
public record ReadContext(
    ReadOptions options,
    Progress progress,
    ColumnStore store,
    boolean severalTables,
    Set<String> warnings) {
  static final String STAGE = "Reading";

  /** Takes a warning, which is a sentence; see {@link Words#fill}. */
  public void warn(TableSource source, String sentence, Object... values) {
    warnings.add((severalTables ? source.stem() + ": " : "") + Words.fill(sentence, values));
  }
}
