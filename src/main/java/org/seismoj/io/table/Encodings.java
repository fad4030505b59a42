package org.seismoj.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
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
        : new Recoded(new InputStreamReader(whole, charset));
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
    boolean malformed =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(
                ByteBuffer.wrap(start),
                CharBuffer.allocate(start.length),
                start.length < LOOK_BYTES)
            .isError();
    return malformed ? Charset.forName(LEGACY) : StandardCharsets.UTF_8;
  }

  /** A reader's characters as UTF-8. */
  private static final class Recoded extends InputStream {
    private final Reader reader;
    private final CharsetEncoder encoder =
        StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final CharBuffer chars = CharBuffer.allocate(LOOK_BYTES);
    private final ByteBuffer bytes = ByteBuffer.allocate(3 * LOOK_BYTES).limit(0);

    Recoded(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int count) throws IOException {
      while (!bytes.hasRemaining()) {
        if (reader.read(chars) < 0) return -1;
        encoder.encode(chars.flip(), bytes.clear(), false);
        chars.compact();
        bytes.flip();
      }
      int part = Math.min(count, bytes.remaining());
      bytes.get(into, offset, part);
      return part;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
