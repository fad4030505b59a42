package org.seismoj.io.binary;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingReader;
import org.seismoj.recording.Recording;

/** A reader that puts its recording together in a {@link RecordingBuilder}. */
public abstract class BinaryReader implements RecordingReader {
  @Override
  public final Recording read(Path path, ReadOptions options, Progress progress)
      throws IOException {
    Path header = headerOf(path);
    try (var builder = new RecordingBuilder(header, options, progress)) {
      return read(header, builder);
    } catch (EOFException | ZipException e) {
      throw new InputException(
          RecordFolder.nameOf(header) + ": is a damaged or cut-off " + format().name() + " file",
          e);
    }
  }

  /** The file that describes the recording, and that messages name. */
  protected Path headerOf(Path path) throws IOException {
    return path;
  }

  protected abstract Recording read(Path path, RecordingBuilder builder) throws IOException;

  /** A file's first bytes, a character for each. */
  public static String beginningOf(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
    }
  }
}
