package org.seismoj.io.matlab;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.RecordingBuilder;

/**
 * Reads the files of MATLAB 5 to 7, as MathWorks' "MAT-File Format" describes them: elements, each
 * a type, a size and data. Numbers stay where they are. The MFL library is not used for this, since
 * it allocates what an element claims, and all of a matrix.
 */
record Level5(Workspace workspace, RecordingBuilder builder) {
  static final int HEADER_BYTES = 128;

  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int UTF8 = 16;

  /** By an element's type. Unsigned 64-bit numbers never use their top bit in a recording. */
  private static final Map<Integer, Coding> CODINGS =
      Map.ofEntries(
          Map.entry(1, Coding.INT8),
          Map.entry(2, Coding.UINT8),
          Map.entry(3, Coding.INT16),
          Map.entry(4, Coding.UINT16),
          Map.entry(5, Coding.INT32),
          Map.entry(6, Coding.UINT32),
          Map.entry(7, Coding.FLOAT),
          Map.entry(9, Coding.DOUBLE),
          Map.entry(12, Coding.INT64),
          Map.entry(13, Coding.INT64),
          Map.entry(17, Coding.UINT16),
          Map.entry(18, Coding.UINT32));

  private static final int CELL_CLASS = 1;
  private static final int STRUCT_CLASS = 2;
  private static final int CHAR_CLASS = 4;
  private static final int FIRST_NUMBER_CLASS = 6;
  private static final int LAST_NUMBER_CLASS = 15;
  private static final int OBJECT_CLASS = 17;
  private static final int COMPLEX_FLAG = 0x800;

  /** A variable's flags and size lie within its first bytes. */
  private static final int PEEK_BYTES = 256;

  private static final int LONGEST_NAME = 256;

  /** An element whose data are {@code size} bytes from {@code at}. */
  private record Element(Bytes bytes, int type, long at, long size, long end) {
    static Element read(Bytes bytes, long from) throws EOFException {
      ByteBuffer tag = bytes.header(from, 8);
      int type = tag.getInt();
      if (type >>> 16 != 0) {
        return new Element(bytes, type & 0xffff, from + 4, Math.min(4, type >>> 16), from + 8);
      }
      long size = Integer.toUnsignedLong(tag.getInt());
      return new Element(
          bytes, type, from + 8, size, from + 8 + (type == COMPRESSED ? size : (size + 7) / 8 * 8));
    }

    Element first() throws EOFException {
      return read(bytes, at);
    }

    Element next() throws EOFException {
      return read(bytes, end);
    }

    int number(int index) throws EOFException {
      return bytes.header(at + 4L * index, 4).getInt();
    }

    String name(long from, long width) throws EOFException {
      int length = (int) Math.min(width, LONGEST_NAME);
      return Fields.text(bytes.header(at + from, length), 0, length);
    }
  }

  /** What a variable begins with. One of more than two dimensions has 0 columns here. */
  private record Head(int kind, boolean complex, long rows, long columns, Element dimensions) {
    static Head of(Element variable) throws EOFException {
      Element flags = variable.first();
      Element dimensions = flags.next();
      boolean flat = dimensions.size() == 8;
      return new Head(
          flags.number(0) & 0xff,
          (flags.number(0) & COMPLEX_FLAG) != 0,
          Math.max(0, dimensions.number(0)),
          flat ? Math.max(0, dimensions.number(1)) : 0,
          dimensions);
    }

    boolean isNumbers() {
      return kind >= FIRST_NUMBER_CLASS && kind <= LAST_NUMBER_CLASS;
    }

    boolean mayMatter() {
      if (isNumbers()) return !complex && Matrix.mayMatter(rows, columns);
      boolean holder = kind == CELL_CLASS || kind == STRUCT_CLASS;
      return holder
          ? rows * columns <= Workspace.MOST_ELEMENTS
          : kind == CHAR_CLASS || kind == OBJECT_CLASS;
    }
  }

  void read(Bytes bytes, ByteOrder order) throws IOException {
    for (long at = HEADER_BYTES; at + 8 <= bytes.size(); ) {
      Element element = Element.read(bytes, at);
      at = element.end();
      workspace.count();
      if (element.type() == COMPRESSED) {
        try (InputStream in = bytes.inflating(element.at())) {
          Element variable = Element.read(Bytes.of(in.readNBytes(PEEK_BYTES)).inOrder(order), 0);
          if (variable.size() == 0 || !Head.of(variable).mayMatter()) continue;
          Bytes unpacked = builder.inflated(bytes, element.at(), variable.end());
          element = Element.read(unpacked.inOrder(order), 0);
        }
      }
      if (element.type() != MATRIX) throw new EOFException();
      readVariable(element, "", 0);
    }
  }

  /** Only a variable at the top has a name of its own; the nameless one there is MATLAB's. */
  private void readVariable(Element variable, String givenPath, int depth) throws EOFException {
    if (variable.size() == 0 || depth > Workspace.DEEPEST) return;
    Head head = Head.of(variable);
    if (!head.mayMatter()) return;
    Element name = head.dimensions().next();
    Element data =
        head.rows() * head.columns() == 0 && head.kind() != OBJECT_CLASS ? name : name.next();
    String path = depth == 0 ? name.name(0, name.size()) : givenPath;
    if (path.isEmpty()) return;
    long count = head.rows() * head.columns();
    switch (head.kind()) {
      // An object has no dimensions, so the name of its class stands where others have their data.
      case OBJECT_CLASS -> workspace.objectClasses().add(data.name(0, data.size()));
      case CHAR_CLASS -> readText(path, head, data);
      case STRUCT_CLASS -> readFields(path, count, data, depth);
      case CELL_CLASS -> {
        for (long i = 0; i < count; i++) {
          if (i > 0) data = data.next();
          workspace.count();
          readVariable(data, Workspace.cell(path, i), depth + 1);
        }
      }
      default -> workspace.add(matrix(path, head, data));
    }
  }

  private void readText(String path, Head head, Element data) throws EOFException {
    if (head.rows() * head.columns() == 0 || data.size() == 0) {
      workspace.addText(path, 1, "");
      return;
    }
    if (!workspace.takesText(data.size())) return;
    if (data.type() == UTF8) {
      byte[] text = data.bytes().header(data.at(), (int) data.size()).array();
      workspace.addText(path, (int) head.rows(), Fields.decode(text, 0, text.length));
    } else {
      workspace.addText(matrix(path, head, data));
    }
  }

  private void readFields(String path, long count, Element nameWidth, int depth)
      throws EOFException {
    if (count == 0) return;
    int width = Math.max(1, nameWidth.number(0));
    Element names = nameWidth.next();
    Element value = names;
    for (long i = 0; i < count; i++) {
      for (long from = 0; from + width <= names.size(); from += width) {
        value = value.next();
        workspace.count();
        readVariable(value, Workspace.field(path, i, count, names.name(from, width)), depth + 1);
      }
    }
  }

  /** MATLAB stores numbers in the smallest type that holds them, whatever their class. */
  private static Matrix matrix(String path, Head head, Element data) throws EOFException {
    Coding coding = CODINGS.get(data.type());
    if (coding == null || coding.countIn(data.size()) < head.rows() * head.columns()) {
      throw new EOFException();
    }
    return Matrix.byColumns(path, head.rows(), head.columns(), data.bytes(), data.at(), coding);
  }
}
