package org.seismoj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import org.seismoj.io.binary.BinaryReader;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;

/** Reads a WFDB record from its {@code .hea} file. */
public final class WfdbReader extends BinaryReader {
  @Override
  public Format format() {
    return new Format("WFDB", ".hea");
  }

  @Override
  public List<Path> partsOf(Path path) throws IOException {
    var folder = new RecordFolder(path);
    Header header = Header.read(path);
    var parts = new LinkedHashSet<Path>();
    for (SignalSpec signal : header.signals()) signal.fileIn(folder).ifPresent(parts::add);
    for (Header.Segment segment : header.segments()) {
      folder.find(segment.name() + ".hea").ifPresent(parts::add);
    }
    return List.copyOf(parts);
  }

  @Override
  protected Recording read(Path path, RecordingBuilder builder) throws IOException {

    Header header = Header.read(path);
    List<WfdbSignal> tracks =
        header.segments().isEmpty()
            ? WfdbSignal.allOf(header, builder)
            : Segments.join(header, builder);
    for (WfdbSignal track : tracks) {
      builder.addChannel(track.spec().name(), Role.NONE, track.spec().unit(), track.signal());
    }
    Annotations.addMarkers(header, builder);
    return builder.toRecording(header.start(builder), Device.UNKNOWN);
  }
}
