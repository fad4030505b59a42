package org.seismoj.io.matlab;

import static org.seismoj.io.BinaryFiles.joined;
import static org.seismoj.io.BinaryFiles.padded;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Writes small MATLAB files; those of level 5 with the MFL library. */
public final class MatFiles {
  private MatFiles() {}

  /** Writes variables, given as names and values in turn. */
  public static Path write(Path file, boolean compressed, Object... variables) throws IOException {
    MatFile mat = Mat5.newMatFile();
    for (int i = 0; i < variables.length; i += 2) {
      Object value = variables[i + 1];
      mat.addArray(
          (String) variables[i],
          value instanceof Array array
              ? array
              : value instanceof Number number
                  ? Mat5.newScalar(number.doubleValue())
                  : text((String) value));
    }
    try (Sink sink = Sinks.newStreamingFile(file.toFile())) {
      Mat5.newWriter(sink)
          .setDeflateLevel(compressed ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION)
          .writeMat(mat);
    }
    return file;
  }

  /** A matrix of doubles whose numbers are a function of their place, counted column by column. */
  public static Array matrix(int rows, int columns, IntToDoubleFunction value) {
    return matrix(rows, columns, MatlabType.Double, value);
  }

  public static Array matrix(int rows, int columns, MatlabType type, IntToDoubleFunction value) {
    var matrix = Mat5.newMatrix(rows, columns, type);
    for (int i = 0; i < rows * columns; i++) matrix.setDouble(i, value.applyAsDouble(i));
    return matrix;
  }

  /** A column of numbers that go 0, 1, ... 6 and begin again. */
  public static Array wave(int length) {
    return matrix(length, 1, i -> i % 7);
  }

  /** A matrix of characters, with a row for each part between bars. */
  public static Array text(String lines) {
    String[] rows = lines.split("\\|", -1);
    int width = Stream.of(rows).mapToInt(String::length).max().orElse(0);
    Char text = Mat5.newChar(rows.length, width);
    for (int row = 0; row < rows.length; row++) {
      for (int i = 0; i < width; i++) {
        text.setChar(row, i, i < rows[row].length() ? rows[row].charAt(i) : ' ');
      }
    }
    return text;
  }

  /** A variable of level 4; its type is 0 for numbers and 1 for text. */
  public static byte[] level4(String name, int type, int rows, double... values) {
    ByteBuffer header = ByteBuffer.allocate(20).order(ByteOrder.LITTLE_ENDIAN);
    header.asIntBuffer().put(new int[] {type, rows, values.length / rows, 0, name.length() + 1});
    ByteBuffer data = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    data.asDoubleBuffer().put(values);
    return joined(header.array(), padded(name, name.length() + 1), data.array());
  }

  /**
   * LabChart's export of two blocks, a minute apart: an ECG at 4 Hz in both, and an SCG at 2 Hz in
   * the second.
   */
  public static byte[] labChart() {
    return joined(
        level4("data", 0, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10),
        level4("datastart", 0, 2, 1, -1, 5, 9),
        level4("dataend", 0, 2, 4, -1, 8, 10),
        level4("samplerate", 0, 2, 4, 0, 4, 2),
        level4("tickrate", 0, 2, 4, 4),
        level4("blocktimes", 0, 1, 739_316.5, 739_316.5 + 60 / 86_400.0),
        level4("titles", 1, 2, 'E', 'S', 'C', 'C', 'G', 'G'),
        level4("unittext", 1, 2, 'V', 'g'),
        level4("unittextmap", 0, 2, 1, -1, 1, 2),
        level4("scaleoffset", 0, 2, 0, 0, 0, 1),
        level4("scaleunits", 0, 2, 1, 0, 1, 0.5),
        level4("com", 0, 1, -1, 2, 2, 1, 1),
        level4("comtext", 1, 1, 'u', 'p'));
  }

  /**
   * A file of level 7.3, made with h5py: {@code fs} = 250, and a struct {@code rec} of 100 samples
   * i. Its {@code data} has the columns i mod 7, 5 and 3, named in a cell array; its {@code acc}
   * has the rows (i mod 2, 4 and 8) / 2. Both are in packed chunks that overhang their ends.
   */
  public static Path level73(Path file) throws IOException {
    try (InputStream in = MatFiles.class.getResourceAsStream("struct-7.3.mat")) {
      return Files.write(file, in.readAllBytes());
    }
  }
}
