package org.seismoj.study;

import java.nio.file.Path;
import java.util.Map;

/**
 * One recording of a run.
 *
 * @param name unique in the run
 * @param options by key, valid, with absolute paths
 */
record Job(String name, Path file, String subject, String condition, Map<String, String> options) {
  /** Its folder's name under the results. */
  String folder() {
    return Names.folderOf(name);
  }
}
