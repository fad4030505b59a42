package org.seismoj.point;

import java.util.Locale;

/** The fiducial points of a beat, in their order. */
public enum Point {
  MC("mitral valve closure"),
  IVC("isovolumic contraction"),
  AO("aortic valve opening"),
  AC("aortic valve closure"),
  MO("mitral valve opening");

  private final String meaning;

  Point(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  /** The stem of its columns, such as {@code ao}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
