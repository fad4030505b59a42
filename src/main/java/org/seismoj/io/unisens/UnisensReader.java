package org.seismoj.io.unisens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.BinaryReader;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.SensorAxes;
import org.seismoj.signal.Signal;

/** Reads a Unisens recording from its folder, or from any XML file in it. */
public final class UnisensReader extends BinaryReader {
  /** A sensor's stated duration is a few seconds more than what it has stored. */
  private static final double DURATION_SLACK_S = 10;

  /** Worn on the chest, a movisens sensor has x towards the head, y to the right and z outwards. */
  private static final Device MOVISENS_ON_CHEST = new Device(SensorAxes.parse("-y,x,z"), false);

  @Override
  public Format format() {
    return new Format("a Unisens folder");
  }

  @Override
  public boolean recognises(Path path) throws IOException {
    return Files.isDirectory(path) || UnisensIndex.of(path).filter(path::equals).isPresent();
  }

  @Override
  public boolean accepts(Path path) throws IOException {
    return Files.isDirectory(path)
        ? UnisensIndex.in(path).isPresent()
        : RecordFolder.hasEnding(path, ".xml");
  }

  @Override
  protected Path headerOf(Path path) throws IOException {
    return (Files.isDirectory(path) ? UnisensIndex.in(path) : UnisensIndex.of(path)).orElse(path);
  }

  @Override
  protected Recording read(Path index, RecordingBuilder builder) throws IOException {

    Element root = Element.read(index);
    if (!root.name().equals("unisens")) {
      throw InputException.in(index, "is XML, but not the index of a Unisens recording");
    }
    Limit.CHANNELS.check(
        index,
        root.all("signalEntry").stream().mapToInt(entry -> entry.all("channel").size()).sum());

    var seen = new HashSet<Path>();
    for (Element entry : root.children()) {
      boolean signal = entry.name().equalsIgnoreCase("signalEntry");
      boolean markers =
          entry.name().equalsIgnoreCase("eventEntry") && !EventEntry.listsBeats(entry);
      if (!signal && !markers) continue;
      Optional<Path> file = builder.folder().find(entry.text("id"));
      try {
        if (file.isEmpty()) {
          builder.warnAbsent(entry.text("id"));
        } else if (!seen.add(file.get().toRealPath())) {
          builder.warn(
              RecordFolder.nameOf(file.get()) + " is listed twice; its first entry counts.");
        } else if (signal) {
          addChannels(entry, file.get(), root.number("duration", 0), builder);
        } else {
          EventEntry.read(entry, file.get(), builder);
        }
      } catch (InputException damage) {
        builder.warnLeftOut(damage);
      }
    }
    return builder.toRecording(start(root, builder), device(root));
  }

  /** The rate of the sample numbers in a file that an index beside it lists; else NaN. */
  public static double rateOfEntry(Path file) throws IOException {
    Optional<Path> index = UnisensIndex.of(file);
    if (index.isEmpty()) return Double.NaN;
    for (Element entry : Element.read(index.get()).children()) {
      if (entry.text("id").equalsIgnoreCase(RecordFolder.nameOf(file))) {
        return SignalEntry.rateOf(entry, file);
      }
    }
    return Double.NaN;
  }

  private static void addChannels(
      Element entry, Path file, double statedS, RecordingBuilder builder) throws IOException {
    var signalEntry = new SignalEntry(entry, file, builder);
    List<Signal> signals = signalEntry.read();
    for (int i = 0; i < signals.size(); i++) {
      builder.addChannel(
          signalEntry.names().get(i), signalEntry.role(i), entry.text("unit"), signals.get(i));
    }
    // Entries without a role are often summaries, which end early by design.
    double foundS = signals.get(0).endS();
    if (signalEntry.role(0) != Role.NONE && foundS < statedS - DURATION_SLACK_S) {
      builder.warnCutOff(file, foundS, statedS);
    }
  }

  /** The clock time as written; a zone after it is dropped. */
  private static @Nullable LocalDateTime start(Element root, RecordingBuilder builder) {
    String text = root.text("timestampStart").strip();
    if (text.isEmpty()) return null;
    try {
      return LocalDateTime.parse(text.replace(' ', 'T'), DateTimeFormatter.ISO_DATE_TIME);
    } catch (DateTimeException impossible) {
      builder.warnBadStart(text);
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
