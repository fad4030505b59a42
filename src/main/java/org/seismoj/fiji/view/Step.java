package org.seismoj.fiji.view;

/** How far the user has taken a recording. Its windows show, and so compute, no more than that. */
public enum Step {
  RAW,
  FILTERED,
  BEATS,
  POINTS;

  public boolean reaches(Step other) {
    return compareTo(other) >= 0;
  }
}
