package org.seismoj.pipeline;

import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;
import org.seismoj.signal.TimeRanges;

/** The optional keys {@code from_s} and {@code to_s}. */
public final class Stretch {
  public static final Option<Double> FROM_START =
      time("from_s", "From", "The start of a stretch, if not all of the recording is meant.");
  public static final Option<Double> TO_END =
      time("to_s", "To", "The end of a stretch, if not all of the recording is meant.");

  private Stretch() {}

  private static Option<Double> time(String name, String label, String help) {
    return Option.of(name, label + " (s)", ValueType.seconds(), help).orElse("");
  }

  public static boolean isGiven(Values values) {
    return values.find(FROM_START).isPresent() || values.find(TO_END).isPresent();
  }

  /**
   * The part of the given stretch that lies in the recording; an omitted end is the recording's.
   *
   * @throws InputException if there is none
   */
  public static TimeRanges.Range of(Values values, Analysis analysis) {
    double startS = analysis.range().fromS();
    double endS = analysis.range().toS();
    double fromS = Math.max(startS, values.find(FROM_START).orElse(0.0));
    double toS = Math.min(endS, values.find(TO_END).orElse(endS));
    if (fromS < toS) return new TimeRanges.Range(fromS, toS);
    throw new InputException(
        "from_s must be before to_s, within the "
            + (startS > 0 ? Numbers.brief(startS) + " to " : "")
            + Numbers.brief(endS)
            + " s of "
            + analysis.name());
  }
}
