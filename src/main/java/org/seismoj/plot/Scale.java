package org.seismoj.plot;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Numbers;

/**
 * An axis: its label, its range, and where it has ticks.
 *
 * @param unit of its values, for ImageJ's calibration: "s" from the recording's start, "ms" after a
 *     beat's anchor, or else empty
 */
public record Scale(String label, String unit, double from, double to, Ticks ticks) {
  public Scale {
    if (!(from < to)) throw new IllegalArgumentException("an axis from " + from + " to " + to);
  }

  /** With ticks at round numbers. */
  public static Scale linear(String label, double from, double to) {
    return new Scale(label, "", from, to, Ticks.DECIMAL);
  }

  /** With names at 0, 1, 2 and so on; there must be one. */
  public static Scale categories(String label, List<String> names) {
    int last = names.size() - 1;
    List<Ticks.Tick> ticks = Ticks.every(1, 0, last, place -> names.get((int) place));
    return new Scale(label, "", -0.5, last + 0.5, (from, to, room) -> ticks);
  }

  /** Of milliseconds after a beat's anchor. */
  public static Scale inBeat(boolean fromEcg, double fromMs, double toMs) {
    String label = "Time after " + (fromEcg ? "R" : "the systolic complex") + " (ms)";
    return new Scale(label, "ms", fromMs, toMs, Ticks.DECIMAL);
  }

  /** Of seconds from the recording's start, which a long stretch shows as a clock does. */
  public static Scale inRecording(@Nullable LocalDateTime start, double fromS, double toS) {
    if (toS - fromS <= Ticks.LONGEST_IN_SECONDS) {
      return new Scale("Time (s)", "s", fromS, toS, Ticks.DECIMAL);
    }
    String label = start == null ? "Time since the start" : "Clock time";
    return new Scale(label, "s", fromS, toS, new ClockTicks(start));
  }

  /** Of the 24 hours. */
  public static Scale hours(boolean onTheClock) {
    String label = onTheClock ? "Hour of the clock" : "Hours since the start, folded on 24";
    return new Scale(
        label,
        "",
        0,
        24,
        (from, to, room) -> Ticks.every(room < 5 ? 6 : 3, from, to, Numbers::brief));
  }

  /** A quantity's name with its unit, if it has one. */
  public static String labelOf(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  public boolean isInRecording() {
    return unit.equals("s");
  }
}
