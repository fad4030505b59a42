package org.seismoj.io.unisens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingReader;
import org.seismoj.io.binary.Findings;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.recording.Axes;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;

/** Reads a Unisens recording from its folder, or from any XML file in it. */
public final class UnisensReader implements RecordingReader {
  private static final String INDEX = "unisens.xml";

  /** Worn on the chest, a movisens sensor has x towards the head, y to the right and z outwards. */
  private static final Device MOVISENS_ON_CHEST = new Device(Axes.parse("-y,x,z"), false);

  @Override
  public boolean accepts(Path path) throws IOException {
    return Files.isDirectory(path)
        ? indexIn(path).isPresent()
        : RecordFolder.hasEnding(path, ".xml");
  }

  @Override
  public Recording read(Path path, ReadOptions options, Progress progress) throws IOException {
    Path index = Files.isDirectory(path) ? indexIn(path).orElseThrow() : path;
    Element root = Element.read(index);
    if (!root.name().equals("unisens")) {
      throw InputException.in(index, "is XML, but not the index of a Unisens recording");
    }
    var findings = new Findings(index);
    var roles = EnumSet.noneOf(Role.class);
    for (Element entry : root.all("signalEntry")) {
      Optional<Path> file = findings.folder().find(entry.text("id"));
      if (file.isEmpty()) {
        findings.warnAbsent(entry.text("id"));
        continue;
      }
      var signalEntry = new SignalEntry(entry, file.get(), findings);
      List<Signal> signals = signalEntry.read();
      for (int i = 0; i < signals.size(); i++) {
        Role role = signalEntry.role(i);
        boolean free = roles.add(role) || role == Role.ECG;
        findings.addChannel(
            signalEntry.name(i), free ? role : Role.NONE, entry.text("unit"), signals.get(i));
      }
    }
    return findings.toRecording(start(root, findings), device(root));
  }

  private static Optional<Path> indexIn(Path folder) throws IOException {
    return new RecordFolder(folder.resolve(INDEX)).find(INDEX);
  }

  /** The clock time as written; a zone after it is dropped. */
  private static @Nullable LocalDateTime start(Element root, Findings findings) {
    String text = root.text("timestampStart").strip();
    if (text.isEmpty()) return null;
    try {
      return LocalDateTime.parse(text.replace(' ', 'T'), DateTimeFormatter.ISO_DATE_TIME);
    } catch (DateTimeException impossible) {
      findings.warnBadStart(text);
      return null;
    }
  }

  private static Device device(Element root) {
    String type = customAttribute(root, "sensorType");
    String place = customAttribute(root, "sensorLocation");
    boolean onChest = place.isEmpty() ? type.matches("e[ck]g.*") : place.equals("chest");
    return type.contains("move") && onChest ? MOVISENS_ON_CHEST : Device.UNKNOWN;
  }

  private static String customAttribute(Element root, String key) {
    return root.all("customAttributes").stream()
        .flatMap(group -> group.all("customAttribute").stream())
        .filter(attribute -> attribute.text("key").equalsIgnoreCase(key))
        .map(attribute -> attribute.keyword("value"))
        .findFirst()
        .orElse("");
  }
}
