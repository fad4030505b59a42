package org.seismoj.point;

import java.util.Locale;

/** The fiducial points of a beat: its waves in their order, then the sound, which lies near AC. */
public enum Point {
  MC("mitral valve closure"),
  IVC("isovolumic contraction"),
  AO("aortic valve opening"),

  AC("aortic valve closure"),
  MO("mitral valve opening"),
  S2("onset of the second heart sound");

  private final String meaning;

  Point(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  /** Whether it must come before another. AC's wave may begin just before the sound. */
  public boolean precedes(Point other) {
    if (this == S2) return other == MO;
    return compareTo(other == S2 ? AC : other) < 0;
  }

  /** The stem of its columns, such as {@code ao}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
