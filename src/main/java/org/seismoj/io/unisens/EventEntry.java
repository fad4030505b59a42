package org.seismoj.io.unisens;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Findings;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.io.binary.TextFile;

/** Reads an {@code eventEntry}: lines of a sample number, a type and a comment. */
final class EventEntry {
  /**
   * Lists of heartbeats, which would bury the wearer's markers; they can be imported as R times.
   */
  private static final Set<String> BEAT_CLASSES = Set.of("trigger", "r");

  private EventEntry() {}

  static boolean listsBeats(Element entry) {
    return BEAT_CLASSES.contains(entry.keyword("contentClass"));
  }

  /** Adds the entry's events as markers. */
  static void read(Element entry, Path file, Findings findings) throws IOException {
    if (entry.first("binFileFormat").isPresent() || entry.first("xmlFileFormat").isPresent()) {
      throw InputException.in(file, "events are read only from CSV");
    }
    double rateHz = SignalEntry.rateOf(entry, file);
    CsvFormat format = CsvFormat.of(entry);
    TextFile.forEachLine(
        findings.folder().use(file),
        (number, line) -> {
          List<String> cells = format.cells(line);
          double stamp = format.number(cells.get(0));
          if (Double.isNaN(stamp)) {
            findings.warn(
                "Lines of " + RecordFolder.nameOf(file) + " without a sample number are left out.");
          } else {
            findings.addMarker(stamp / rateHz, 0, String.join(" ", cells.subList(1, cells.size())));
          }
        });
  }
}
