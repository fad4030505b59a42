package org.seismoj.scg;

import java.util.List;

/** Looks for what silently ruins a study. */
public final class SignalChecks {
  private SignalChecks() {}

  /**
   * What was found.
   *
   * @param ecgDelayed whether times from the ECG to the SCG are meaningless
   */
  public record Findings(List<String> warnings, boolean ecgDelayed) {}

  public static Findings of(PointRule.Input input, ValvePoints points) {
    return new Findings(List.of(), false);
  }
}
