package org.seismoj.io.unisens;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.io.binary.TextFile;

/** Reads an {@code eventEntry}: events, each with a sample number, a type and a comment. */
record EventEntry(Path file, CsvFormat format, double rateHz, RecordingBuilder builder) {
  /**
   * Lists of heartbeats, which would bury the wearer's markers; they can be imported as R times.
   */
  private static final Set<String> BEAT_CLASSES = Set.of("trigger", "r");

  static boolean listsBeats(Element entry) {
    return BEAT_CLASSES.contains(entry.keyword("contentClass"));
  }

  /** Adds the entry's events as markers. */
  static void read(Element entry, Path file, RecordingBuilder builder) throws IOException {
    if (entry.first("binFileFormat").isPresent()) {
      throw InputException.in(file, "binary events are not read; save them as CSV");
    }
    builder.use(file);
    var events =
        new EventEntry(file, CsvFormat.of(entry), SignalEntry.rateOf(entry, file), builder);
    if (entry.first("xmlFileFormat").isPresent()) {
      Xml.forEach(file, (element, content, parent) -> events.addIfEvent(element));
    } else {
      TextFile.forEachLine(file, (number, line) -> events.add(events.format.cells(line)));
    }
  }

  private void addIfEvent(Element element) {
    if (!element.name().equals("event")) return;
    add(Stream.of("sampleStamp", "type", "comment").map(element::text).toList());
  }

  private void add(List<String> cells) {
    double stamp = format.number(cells.get(0));
    if (Double.isNaN(stamp)) {
      builder.warn(
          "Events in " + RecordFolder.nameOf(file) + " without a sample number are left out.");
    } else {
      builder.addMarker(stamp / rateHz, 0, String.join(" ", cells.subList(1, cells.size())));
    }
  }
}
