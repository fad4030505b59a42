package org.seismoj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingReader;
import org.seismoj.io.binary.Findings;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;

/** Reads a WFDB record from its {@code .hea} file. */
public final class WfdbReader implements RecordingReader {
  @Override
  public Format format() {
    return new Format("WFDB", ".hea");
  }

  @Override
  public boolean recognises(Path path) {
    return true;
  }

  @Override
  public List<Path> partsOf(Path path) throws IOException {
    var folder = new RecordFolder(path);
    Header header = Header.read(path);
    var parts = new LinkedHashSet<Path>();
    for (SignalSpec signal : header.signals()) folder.find(signal.fileName()).ifPresent(parts::add);
    for (Header.Segment segment : header.segments()) {
      folder.find(segment.name() + ".hea").ifPresent(parts::add);
    }
    return List.copyOf(parts);
  }

  @Override
  public Recording read(Path path, ReadOptions options, Progress progress) throws IOException {
    var findings = new Findings(path);
    Header header = Header.read(path);
    List<Track> tracks =
        header.segments().isEmpty()
            ? Track.allOf(header, findings)
            : Segments.join(header, findings);
    for (Track track : tracks) {
      findings.addChannel(track.spec().name(), Role.NONE, track.spec().unit(), track.signal());
    }
    Annotations.addMarkers(header, findings);
    return findings.toRecording(header.start(findings), Device.UNKNOWN);
  }
}
