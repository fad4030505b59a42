package org.seismoj.io.edf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Frames;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordingBuilder;

/**
 * The annotations of EDF+ and BDF+. A list is an onset, perhaps byte 21 and a duration, and texts,
 * with byte 20 after each; byte 0 ends it. A data record's first list gives the record's onset.
 */
final class AnnotationLists {
  private static final String BEFORE_DURATION = "\u0015";
  private static final String AFTER_PART = "\u0014";

  private final Frames records;
  private final List<SignalHeader> signals;
  private final RecordingBuilder builder;
  private final double firstOnsetS;

  AnnotationLists(Path file, Frames records, List<SignalHeader> all, RecordingBuilder builder) {
    this.records = records;
    this.signals =
        all.stream().filter(signal -> signal.holdsAnnotations() && signal.perRecord() > 0).toList();
    this.builder = builder;
    for (SignalHeader signal : signals) {
      Limit.ANNOTATION_BYTES.check(file, (double) bytesOf(signal.perRecord()));
    }
    double onsetS = signals.isEmpty() ? Double.NaN : onsetOf(listsOf(signals.get(0), 0));
    firstOnsetS = Double.isNaN(onsetS) ? 0 : onsetS;
    Limit.DAYS.check(file, Math.abs(firstOnsetS) / Limit.DAY_S);
  }

  boolean isEmpty() {
    return signals.isEmpty();
  }

  /** How long after the header's start time the first sample lies. */
  double firstOnsetS() {
    return firstOnsetS;
  }

  /**
   * Adds a data record's annotations to the builder.
   *
   * @return when the record begins, after the first sample; NaN if it does not say
   */
  double read(long record) {
    double onsetS = Double.NaN;
    for (int i = 0; i < signals.size(); i++) {
      List<String[]> lists = listsOf(signals.get(i), record);
      if (i == 0) onsetS = onsetOf(lists) - firstOnsetS;
      lists.forEach(this::addMarkers);
    }
    return onsetS;
  }

  private void addMarkers(String[] list) {
    String[] times = list[0].split(BEFORE_DURATION, -1);
    double onsetS = Fields.number(times[0]);
    if (Double.isNaN(onsetS)) {
      builder.warn("Annotations that cannot be read are left out.");
      return;
    }
    double durationS = times.length > 1 ? Fields.number(times[1]) : 0;
    for (int i = 1; i < list.length; i++) {
      if (!list[i].isBlank()) {
        builder.addMarker(onsetS - firstOnsetS, durationS > 0 ? durationS : 0, list[i]);
      }
    }
  }

  /** The list that keeps time is told from an ordinary one by its empty first text. */
  private static double onsetOf(List<String[]> lists) {
    if (lists.isEmpty() || lists.get(0).length < 2 || !lists.get(0)[1].isEmpty()) return Double.NaN;
    return Fields.number(lists.get(0)[0].split(BEFORE_DURATION, -1)[0]);
  }

  private List<String[]> listsOf(SignalHeader signal, long record) {
    long at = records.origin() + bytesOf(record * records.width() + signal.first());
    byte[] bytes = records.bytes().slice(at, (int) bytesOf(signal.perRecord()));
    var lists = new ArrayList<String[]>();
    for (int from = 0, to = 0; from < bytes.length; from = ++to) {
      while (to < bytes.length && bytes[to] != 0) to++;
      if (to == from) continue;
      String list = Fields.decode(bytes, from, to - from);
      if (!list.isBlank()) lists.add(list.split(AFTER_PART, -1));
    }
    return lists;
  }

  private long bytesOf(long samples) {
    return samples * (records.coding().bits() / 8);
  }
}
