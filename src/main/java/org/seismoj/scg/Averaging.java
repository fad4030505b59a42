package org.seismoj.scg;

/** How beats are combined into one. */
public enum Averaging {
  MEAN,
  MEDIAN
}
