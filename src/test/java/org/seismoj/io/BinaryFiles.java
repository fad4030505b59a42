package org.seismoj.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.base.Progress;
import org.seismoj.recording.Recording;
import org.seismoj.signal.Signal;

/** Writes small WFDB, EDF and Unisens files, and reads them back. */
public final class BinaryFiles {
  private BinaryFiles() {}

  public static Recording read(Path path) {
    return RecordingFiles.read(path, ReadOptions.NONE, Progress.NONE);
  }

  public static double[] values(Recording recording, int channel) {
    Signal signal = recording.channels().get(channel).signal();
    return signal.read(0, (int) signal.length());
  }

  public static Path write(Path file, String text) throws IOException {
    return Files.writeString(file, text);
  }

  /** Little-endian 16-bit numbers. */
  public static byte[] words(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int value : values) bytes.putShort((short) value);
    return bytes.array();
  }

  public static byte[] joined(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    for (byte[] part : parts) all.writeBytes(part);
    return all.toByteArray();
  }

  /** An annotation of the MIT format, some ticks after the one before. */
  public static byte[] annotation(int code, int ticks, String text) {
    byte[] word = words(code << 10 | ticks);
    if (text.isEmpty()) return word;
    return joined(
        word, words(63 << 10 | text.length()), padded(text, text.length() + text.length() % 2));
  }

  /** Text, and zeros after it. */
  public static byte[] padded(String text, int bytes) {
    return Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), bytes);
  }

  /**
   * An EDF header, or BDF if the variant begins so, for data records of 1 s from 5 March 2024,
   * 22:30.
   *
   * @param signals each as label|unit|physical min|max|digital min|max|samples in a record
   */
  public static byte[] edfHeader(String variant, int records, String... signals) {
    var text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%-168s05.03.2422.30.00%-8d%-44s%-8d%-8d%-4d",
                variant.startsWith("BDF") ? "\u00ffBIOSEMI" : "0",
                256 * (signals.length + 1),
                variant,
                records,
                1,
                signals.length));
    for (int field = 0; field < 7; field++) {
      int width = field == 0 ? 16 : 8;
      if (field == 6) text.append(" ".repeat(80 * signals.length));
      for (String signal : signals) {
        text.append(String.format("%-" + width + "s", signal.split("\\|", -1)[field]));
      }
      if (field == 0) text.append(" ".repeat(80 * signals.length));
    }
    return (text + " ".repeat(32 * signals.length)).getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Writes a Unisens index with these entries, and returns the folder. */
  public static Path unisens(Path folder, String entries) throws IOException {
    write(
        folder.resolve("unisens.xml"),
        "<?xml version='1.0'?>\n<unisens timestampStart='2024-03-05T22:30:00.5'>\n"
            + entries
            + "</unisens>");
    return folder;
  }

  /** A signal entry at 100 Hz. */
  public static String signalEntry(
      String id, String attributes, String format, String... channels) {
    return "<signalEntry id='"
        + id
        + "' sampleRate='100' "
        + attributes
        + "><"
        + format
        + "/>"
        + Stream.of(channels)
            .map(name -> "<channel name='" + name + "'/>")
            .collect(Collectors.joining())
        + "</signalEntry>\n";
  }

  /** A signal entry of little-endian 16-bit numbers at 100 Hz. */
  public static String int16Entry(String id, String attributes, String... channels) {
    return signalEntry(
        id, "dataType='int16' " + attributes, "binFileFormat endianess='LITTLE'", channels);
  }
}
