package org.seismoj.scg.tracked;

import org.seismoj.base.Progress;
import org.seismoj.scg.PointRule;
import org.seismoj.scg.ValvePoints;

/**
 * The default point rule.
 *
 * @param moAtPeak whether MO is the peak after the diastolic trough, not the trough
 */
public record TrackedRule(boolean moAtPeak) implements PointRule {
  @Override
  public ValvePoints locate(Input input, Progress progress) {
    return ValvePoints.none(input.beats().count(), "not found");
  }
}
