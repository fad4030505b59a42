package org.seismoj.point.tracked;

/** Why a point is empty, as the tables say it. */
final class Reasons {
  static final String EXCLUDED = "excluded";
  static final String NO_SIGNAL = "missing samples";
  static final String SLOW_SAMPLING = "sampling rate too low";
  static final String TOO_FEW = "too few beats";
  static final String NO_HEARTBEAT = "no repeating beat in the SCG";
  static final String AMBIGUOUS = "several waves are equally likely";
  static final String NO_CLOSURE = "no sign of the closure in the SCG";
  static final String PIN_LOST = "the chosen wave does not show here";
  static final String OTHER_WAVE = "not the wave of similar stretches";
  static final String MOVEMENT = "movement";
  static final String WEAK = "too weak";
  static final String UNLIKE = "unlike the average";
  static final String PREMATURE = "premature beat";
  static final String CUT_SHORT = "overlaps the next beat";
  static final String STRAY = "far from its neighbours";
  static final String UNSTEADY = "no steady wave in this stretch";
  static final String DISORDER = "points out of order";

  private Reasons() {}
}
