package org.seismoj.pipeline;

import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;
import org.seismoj.signal.TimeRanges;

/** The optional keys {@code from_s} and {@code to_s}. */
public final class Stretch {
  public static final Option<String> FROM_START =
      time("from_s", "From", "The start of a stretch, if not all of the recording is meant.");
  public static final Option<String> TO_END =
      time("to_s", "To", "The end of a stretch, if not all of the recording is meant.");

  private Stretch() {}

  private static Option<String> time(String name, String label, String help) {
    String both = help + " In seconds, or a clock time such as 03:15.";
    return Option.of(name, label + " (s)", ValueType.text(Stretch::checked), both).orElse("");
  }

  private static String checked(String text) {
    return text.matches(AnalysedRange.CLOCK_TIME)
        ? text
        : String.valueOf(ValueType.seconds().parser().apply(text));
  }

  private static double seconds(String text, double afterS, Analysis analysis) {
    return text.matches(AnalysedRange.CLOCK_TIME)
        ? AnalysedRange.onClock(text, afterS, analysis)
        : Double.parseDouble(text);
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
    double askedS = values.find(FROM_START).map(t -> seconds(t, Double.NaN, analysis)).orElse(0.0);
    double fromS = Math.max(startS, askedS);
    double toS =
        Math.min(endS, values.find(TO_END).map(t -> seconds(t, askedS, analysis)).orElse(endS));
    if (fromS < toS) return new TimeRanges.Range(fromS, toS);
    throw new InputException(
        "from_s must be before to_s, within the "
            + (startS > 0 ? Numbers.brief(startS) + " to " : "")
            + Numbers.brief(endS)
            + " s of "
            + analysis.name());
  }
}
