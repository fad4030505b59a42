package org.seismoj.io.table.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Text that is made piece by piece, as UTF-8. */
abstract class Utf8Stream extends InputStream {
  private InputStream piece = InputStream.nullInputStream();

  /** The next piece; empty at the end. */
  abstract String nextText() throws IOException;

  @Override
  public int read() throws IOException {
    return refilled().read();
  }

  @Override
  public int read(byte[] into, int offset, int count) throws IOException {
    return refilled().read(into, offset, count);
  }

  private InputStream refilled() throws IOException {
    if (piece.available() == 0) {
      piece = new ByteArrayInputStream(nextText().getBytes(StandardCharsets.UTF_8));
    }
    return piece;
  }
}
