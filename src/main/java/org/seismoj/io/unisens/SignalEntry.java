package org.seismoj.io.unisens;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Frames;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;

/** Reads a {@code signalEntry}: channels of one rate and unit, which take turns in one file. */
record SignalEntry(Element entry, Path file, RecordingBuilder builder, List<String> names) {
  SignalEntry(Element entry, Path file, RecordingBuilder builder) {
    this(entry, file, builder, entry.all("channel").stream().map(c -> c.text("name")).toList());
  }

  /**
   * The entry's channels.
   *
   * @throws InputException if the entry is described wrongly or cannot be read
   */
  List<Signal> read() throws IOException {
    double rateHz = rateOf(entry, file);
    var calibration = new Calibration(entry.number("baseline", 0), entry.number("lsbValue", 1));

    if (!calibration.isUsable()) {
      throw InputException.in(file, "its lsbValue or baseline is not a usable number");
    }
    if (names.isEmpty()) throw InputException.in(file, "its entry lists no channel");
    Limit.CHANNELS.check(file, names.size());
    Frames frames = frames();
    if (frames.count() == 0) throw InputException.in(file, "is empty");
    return IntStream.range(0, names.size())
        .mapToObj(i -> frames.channel(i, 1, rateHz, calibration))
        .toList();
  }

  /** Any entry's sampling rate. */
  static double rateOf(Element entry, Path file) {
    double rateHz = entry.number("sampleRate", Double.NaN);
    if (!(rateHz > 0)) throw InputException.in(file, "its sampleRate is not a positive number");
    return rateHz;
  }

  /** What the entry's {@code contentClass} says a channel is. */
  Role role(int channel) {
    return switch (entry.keyword("contentClass")) {
      case "ecg" -> Role.ECG;
      case "acc" -> axis(channel, Role.acceleration());
      case "angularrate", "gyro" -> axis(channel, Role.rotation());
      case "resp" -> Role.RESP;
      default -> Role.NONE;
    };
  }

  /** By the last letters of three channels' names if those are x, y and z, else by their order. */
  private Role axis(int channel, List<Role> axes) {
    if (names.size() != axes.size()) return Role.NONE;
    List<String> letters =
        names.stream().map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^xyz]", "")).toList();
    List<String> xyz = List.of("x", "y", "z");
    return axes.get(letters.containsAll(xyz) ? xyz.indexOf(letters.get(channel)) : channel);
  }

  /** An entry that names no format is taken by its file's ending. */
  private Frames frames() throws IOException {
    boolean named =
        entry.children().stream().anyMatch(child -> child.name().endsWith("fileformat"));
    boolean xml =
        named ? entry.first("xmlFileFormat").isPresent() : RecordFolder.hasEnding(file, ".xml");
    boolean csv =
        named ? entry.first("csvFileFormat").isPresent() : RecordFolder.hasEnding(file, ".csv");
    return xml || csv ? new TextSamples(file, entry, builder).read(xml) : binary();
  }

  private Coding coding() {
    String type = entry.keyword("dataType");
    if (type.matches("u?int(8|16|32)|float|double")) {
      return Coding.valueOf(type.toUpperCase(Locale.ROOT));
    }
    throw InputException.in(
        file, Fields.quote(entry.text("dataType")) + " is not a Unisens dataType");
  }

  private Frames binary() throws IOException {
    // The format spells the attribute with one n; some writers mend that.
    String order =
        entry
            .first("binFileFormat")
            .map(format -> format.keyword("endianess") + format.keyword("endianness"))
            .orElse("");
    Coding coding = coding();
    if (coding.bits() > 8 && !order.startsWith("big") && !order.startsWith("little")) {
      builder.warn(
          "No byte order is given for {}; it is taken as little-endian.", file.getFileName());
    }
    Bytes bytes = builder.bytes(file);
    if (order.startsWith("big")) bytes = bytes.inOrder(ByteOrder.BIG_ENDIAN);
    if (bytes.size() % ((long) names.size() * coding.bits() / 8) != 0) {
      builder.warn(RecordFolder.nameOf(file) + " is cut off in the middle of a sample.");
    }
    return new Frames(bytes, 0, coding, names.size());
  }
}
