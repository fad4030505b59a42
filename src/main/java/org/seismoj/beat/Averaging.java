package org.seismoj.beat;

/** How beats are combined into one. */
public enum Averaging {
  MEAN,
  MEDIAN
}
