package org.seismoj.io.binary;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/**
 * For parsers that hold a whole token in memory: refuses to feed them too much without a result.
 */
public final class MeteredReader extends FilterReader {
  private final Path file;
  private final Limit limit;
  private long characters;

  public MeteredReader(Path file, Limit limit, Reader source) {
    super(source);
    this.file = file;
    this.limit = limit;
  }

  /** The parser has given a result. */
  public void restart() {
    characters = 0;
  }

  @Override
  public int read(char[] into, int offset, int count) throws IOException {
    limit.check(file, (double) characters);
    int found = super.read(into, offset, count);
    characters += found;
    return found;
  }
}
