package org.seismoj.io.table;

/** The cells of a line of text. */
final class Cells {
  private Cells() {}

  /** Without spaces of any kind at its ends, and the quotes within them. */
  static String trim(String cell) {
    String plain = cell.replace('\u00a0', ' ').replace("\uFEFF", "").strip();
    boolean quoted = plain.length() > 1 && plain.startsWith("\"") && plain.endsWith("\"");
    return quoted ? plain.substring(1, plain.length() - 1).strip() : plain;
  }
}
