package org.seismoj.io.edf;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.BinaryReader;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Frames;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;

/** Reads EDF, EDF+, BDF and BDF+. */
public final class EdfReader extends BinaryReader {
  @Override
  public Format format() {
    return new Format("EDF or BDF", ".edf", ".bdf", ".rec");
  }

  /** Synchrotron images and bitmap fonts have the same endings. */
  @Override
  public boolean recognises(Path path) throws IOException {
    String version = beginningOf(path, 8);
    return version.strip().equals("0") || version.endsWith("BIOSEMI");
  }

  @Override
  protected Recording read(Path path, RecordingBuilder builder) throws IOException {

    var header = new EdfHeader(path, builder.bytes(path));
    List<SignalHeader> signals =
        header.signals().stream().filter(signal -> !signal.holdsAnnotations()).toList();
    if (signals.isEmpty()) throw InputException.in(path, "has only annotations, and no samples");
    Frames records = header.records();
    checkLength(path, header, builder);
    var annotations = new AnnotationLists(path, records, header.signals(), builder);
    var runs = new RecordRuns(path, header, annotations, builder);
    for (SignalHeader signal : signals) {
      if (signal.perRecord() == 0) {
        builder.warn("The channel " + Fields.quote(signal.label()) + " has no samples.");
        continue;
      }
      boolean calibrated = signal.calibration().isUsable();
      if (!calibrated) {
        builder.warn(
            "The channel {} has no valid range, so its unit is unknown.",
            Fields.quote(signal.label()));
      }
      Signal stored =
          records.channel(
              signal.first(),
              signal.perRecord(),
              signal.perRecord() / header.recordS(),
              calibrated ? signal.calibration() : Calibration.NONE);
      builder.addChannel(
          signal.label(),
          Role.NONE,
          calibrated ? signal.unit() : "",
          runs.place(stored, signal.perRecord()));
    }
    LocalDateTime start = header.start(builder);
    return builder.toRecording(
        start == null ? null : start.plusNanos(Math.round(1e9 * annotations.firstOnsetS())),
        Device.UNKNOWN);
  }

  /** The file's size tells the length: a recorder that stops suddenly leaves its header behind. */
  private static void checkLength(Path path, EdfHeader header, RecordingBuilder builder) {
    long found = header.records().count();
    long stated = header.statedRecords();
    if (found == 0) {
      throw InputException.in(path, "has no samples: it ends before its first data record does");
    }
    if (found < stated) {
      builder.warnCutOff(
          path, (double) found * header.recordS(), (double) stated * header.recordS());
    } else if (found > stated) {
      String counts = stated < 0 ? "does not count the" : "counts only " + stated;
      builder.warn("The header {} data records; all {} in the file were read.", counts, found);
    }
  }
}
