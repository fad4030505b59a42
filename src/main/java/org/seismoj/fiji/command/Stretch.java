package org.seismoj.fiji.command;

import java.util.Map;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.pipeline.Analysis;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;
import org.seismoj.signal.TimeRanges;

/** The keys {@code from_s} and {@code to_s}. A dialog fills them from the user's selection. */
final class Stretch {

  static final Option<Double> FROM =
      time("from_s", "From", "The start of the stretch, from the recording's start.");
  static final Option<Double> TO =
      time("to_s", "To", "The end of the stretch, from the recording's start.");
  static final Option<Double> FROM_START =
      time("from_s", "From", "The start of a stretch, if not all of the recording is meant.")
          .orElse("");
  static final Option<Double> TO_END =
      time("to_s", "To", "The end of a stretch, if not all of the recording is meant.").orElse("");

  private Stretch() {}

  /** A required key of a time in a recording. */
  static Option<Double> time(String name, String label, String help) {
    return Option.of(name, label + " (s)", ValueType.seconds(), help);
  }

  static boolean isGiven(Values values) {
    return values.find(FROM).isPresent() || values.find(TO).isPresent();
  }

  /**
   * The part of the given stretch that lies in the recording; an omitted end is the recording's.
   *
   * @throws InputException if there is none
   */
  static TimeRanges.Range of(Values values, Analysis analysis) {
    double endS = analysis.recording().durationS();
    double fromS = Math.max(0, values.find(FROM).orElse(0.0));
    double toS = Math.min(endS, values.find(TO).orElse(endS));
    if (fromS < toS) return new TimeRanges.Range(fromS, toS);
    throw new InputException(
        "from_s must be before to_s, within the "
            + Numbers.brief(endS)
            + " s of "
            + analysis.name());
  }

  static Map<String, String> texts(TimeRanges.Range range) {
    return Map.of(
        FROM.key(), Numbers.fixed(range.fromS(), 3), TO.key(), Numbers.fixed(range.toS(), 3));
  }
}
