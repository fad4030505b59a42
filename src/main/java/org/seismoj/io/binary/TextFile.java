package org.seismoj.io.binary;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.seismoj.io.table.source.Encodings;

/** Reads headers and other text, in the encodings that people save them in. */
public final class TextFile {

  /** A cell that stands for a sample, although it begins like a comment. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("\\s*#(N/A|NV|[A-Z/0]{3,6}[!?])\\s*([;,\\t]|$)");

  /** What takes the lines of a file. */
  @FunctionalInterface
  public interface LineReader {
    /** Takes a line that is neither blank nor a {@code #} comment; numbers start at 1. */
    void accept(long number, String line) throws IOException;
  }

  private TextFile() {}

  /** A file's characters, without a byte-order mark. */
  public static Reader open(Path file) throws IOException {
    return new InputStreamReader(
        Encodings.asUtf8(Files.newInputStream(file), null), StandardCharsets.UTF_8);
  }

  /** Goes through a file of any size, with any line endings. */
  public static void forEachLine(Path file, LineReader reader) throws IOException {
    try (var source = new MeteredReader(file, Limit.LINE_LENGTH, open(file));
        var lines = new BufferedReader(source)) {
      long number = 1;
      for (String line; (line = lines.readLine()) != null; number++) {
        source.restart();
        Limit.LINE_LENGTH.check(file, line.length());
        // Old tools end a file with Ctrl-Z, and word processors bring no-break spaces.
        String text = line.replace('\u001a', ' ').replace('\u00a0', ' ');
        boolean comment =
            text.stripLeading().startsWith("#") && !SPREADSHEET_ERROR.matcher(text).lookingAt();
        if (!text.isBlank() && !comment) reader.accept(number, text);
      }
    }
  }

  /** A file's first characters. */
  public static CharSequence beginningOf(Path file, int characters) throws IOException {
    try (Reader source = open(file)) {
      CharBuffer start = CharBuffer.allocate(characters);
      int count = 0;
      while (count >= 0 && start.hasRemaining()) count = source.read(start);
      return start.flip();
    }
  }
}
