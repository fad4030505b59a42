package org.seismoj.io.table.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Turns text in any encoding into UTF-8. */
public final class Encodings {
  private static final int LOOK_BYTES = 1 << 14;

  /** What Windows and spreadsheets write where they do not write Unicode. */
  private static final String LEGACY = "windows-1252";

  private Encodings() {}

  /** A byte-order mark decides the encoding, else {@code given}, else the first bytes. */
  public static InputStream asUtf8(InputStream in, @Nullable Charset given) throws IOException {
    byte[] start = in.readNBytes(LOOK_BYTES);
    Charset marked = marked(start);
    Charset charset = marked != null ? marked : given != null ? given : guessed(start);
    int skip = marked == null ? 0 : "\uFEFF".getBytes(marked).length;
    var whole =
        new SequenceInputStream(new ByteArrayInputStream(start, skip, start.length - skip), in);
    return charset.equals(StandardCharsets.UTF_8)
        ? whole
        : recoded(new InputStreamReader(whole, charset));
  }

  private static @Nullable Charset marked(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (hex.startsWith("efbbbf")) return StandardCharsets.UTF_8;
    if (hex.equals("fffe0000")) return Charset.forName("UTF-32LE");
    if (hex.equals("0000feff")) return Charset.forName("UTF-32BE");
    if (hex.startsWith("fffe")) return StandardCharsets.UTF_16LE;
    return hex.startsWith("feff") ? StandardCharsets.UTF_16BE : null;
  }

  private static Charset guessed(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      if (start[i] == 0) zeros[i % 2]++;
    }
    // In UTF-16, every other byte of a digit is zero.
    if (zeros[1] > start.length / 4 && zeros[0] < zeros[1] / 8) return StandardCharsets.UTF_16LE;
    if (zeros[0] > start.length / 4 && zeros[1] < zeros[0] / 8) return StandardCharsets.UTF_16BE;
    var utf8 = StandardCharsets.UTF_8.newDecoder();
    CharBuffer chars = CharBuffer.allocate(start.length);
    boolean malformed =
        utf8.decode(ByteBuffer.wrap(start), chars, start.length < LOOK_BYTES).isError();
    return malformed ? Charset.forName(LEGACY) : StandardCharsets.UTF_8;
  }

  /** A reader's characters as UTF-8. */
  private static InputStream recoded(Reader reader) {
    return new Utf8Stream() {
      private final char[] chars = new char[LOOK_BYTES];

      @Override
      String nextText() throws IOException {
        // Java's decoders do not split a surrogate pair between two reads.
        return new String(chars, 0, Math.max(0, reader.read(chars)));
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }
}
