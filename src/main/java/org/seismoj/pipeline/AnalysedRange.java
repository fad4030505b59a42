package org.seismoj.pipeline;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.base.Words;
import org.seismoj.recording.Marker;
import org.seismoj.recording.Recording;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.ValueType;
import org.seismoj.signal.Excerpt;
import org.seismoj.signal.TimeRanges;

/**
 * The stretch of a recording that {@code range_s} names, or all of it.
 *
 * @param warnings that the recording is shorter than what was asked for
 */
record AnalysedRange(TimeRanges.Range range, List<Message> warnings) {
  private static final Pattern DASH = Pattern.compile("[-–]| to ");
  private static final Pattern NTH = Pattern.compile("(.+?) *#([1-9]\\d{0,5})");
  static final String CLOCK_TIME = "(\\d{4}-\\d\\d-\\d\\d[ T])?\\d\\d?:\\d\\d(:[\\d.]+)?";
  private static final double DAY_S = 86_400;
  private static final int MOST_LISTED = 12;

  /** A recording that ends this little early is as long as it was meant to be. */
  private static final double SLACK_S = 1;

  /**
   * Finds the edges, each given in seconds, as a clock time or as a marker's text.
   *
   * @throws InputException if an edge is none of those, or no part of the recording is left
   */
  static AnalysedRange of(Recording recording, Settings settings) {
    double endS = recording.durationS();
    String text = settings.text(Options.RANGE_S);
    if (text.isEmpty()) return new AnalysedRange(new TimeRanges.Range(0, endS), List.of());
    String given = Options.RANGE_S.key() + "=" + text;
    TimeRanges.Range asked;
    try {
      asked = new Edges(recording, Clock.start(recording.start(), settings)).of(text);
    } catch (InputException e) {
      throw new InputException(given + ": " + e.getMessage(), e);
    }
    var cut = new TimeRanges.Range(Math.max(0, asked.fromS()), Math.min(endS, asked.toS()));
    String length = "the recording's " + Numbers.brief(endS) + " s";
    if (!(cut.fromS() < cut.toS())) {
      throw new InputException(given + " must run forwards, within " + length);
    }
    boolean whole = asked.fromS() > -SLACK_S && asked.toS() < endS + SLACK_S;
    Message shorter = Message.Kind.SHORTER_RANGE.warning(given + " reaches beyond " + length + ".");
    return new AnalysedRange(cut, whole ? List.of() : List.of(shorter));
  }

  /** The recording with only this stretch's samples, which keep their times. */
  Recording cut(Recording recording) {
    if (range.fromS() == 0 && range.toS() == recording.durationS()) return recording;
    return recording.withSignals(signal -> Excerpt.of(signal, range));
  }

  /** The seconds of a clock time: the first such after {@code afterS}, unless that is NaN. */
  static double onClock(String clockTime, double afterS, Analysis analysis) {
    return new Edges(analysis.recording(), analysis.clock().start()).timeS(clockTime, afterS);
  }

  /** Whether two stretches share more than half of the time that they span. */
  boolean isLike(AnalysedRange other) {
    double shared =
        Math.min(range.toS(), other.range.toS()) - Math.max(range.fromS(), other.range.fromS());
    double spanned =
        Math.max(range.toS(), other.range.toS()) - Math.min(range.fromS(), other.range.fromS());
    return shared > spanned / 2;
  }

  private record Edges(Recording recording, @Nullable LocalDateTime start) {
    /** Markers and dates hold dashes too, so each dash is tried as the one between the edges. */
    TimeRanges.Range of(String text) {
      Optional<Marker> alone = marker(text, Double.NaN);
      if (alone.isPresent()) return stretchOf(alone.get());
      for (MatchResult dash : DASH.matcher(text).results().toList()) {
        double fromS = timeS(text.substring(0, dash.start()).strip(), Double.NaN);
        double toS = Double.isNaN(fromS) ? fromS : timeS(text.substring(dash.end()).strip(), fromS);
        if (!Double.isNaN(toS)) return new TimeRanges.Range(fromS, toS);
      }
      String markers =
          recording.markers().stream()
              .map(Marker::text)
              .distinct()
              .limit(MOST_LISTED)
              .collect(Collectors.joining(", "));
      throw new InputException(
          "needs two edges, as in 60-180 or 08:30-09:00. "
              + (markers.isEmpty()
                  ? "The file has no markers to name."
                  : "An edge may be a marker: " + markers + "."));
    }

    /** As long as the marker lasts; for an instant, until the next one. */
    private TimeRanges.Range stretchOf(Marker marker) {
      double nextS =
          recording.markers().stream()
              .mapToDouble(Marker::timeS)
              .filter(t -> t > marker.timeS())
              .min()
              .orElse(recording.durationS());
      return new TimeRanges.Range(
          marker.timeS(), marker.durationS() > 0 ? marker.timeS() + marker.durationS() : nextS);
    }

    /** NaN if the text is no edge. {@code fromS} is the first edge, or NaN if this is it. */
    private double timeS(String edge, double fromS) {
      if (edge.isEmpty()) return Double.isNaN(fromS) ? 0 : recording.durationS();
      if (edge.matches("\\d+([.,]\\d+)?")) return ValueType.seconds().parser().apply(edge);
      if (edge.matches(CLOCK_TIME)) {
        return onClock(Options.START.type().parser().apply(edge), fromS);
      }
      return marker(edge, fromS).map(Marker::timeS).orElse(Double.NaN);
    }

    private double onClock(LocalDateTime time, double fromS) {
      if (start == null) {
        throw new InputException("the file has no clock time; give start, or seconds");
      }
      if (!time.toLocalDate().equals(LocalDate.EPOCH)) {
        return Duration.between(start, time).toMillis() / 1000.0;
      }
      double sameDayS =
          Duration.between(start.toLocalTime(), time.toLocalTime()).toMillis() / 1000.0;
      if (!Double.isNaN(fromS)) {
        return sameDayS + DAY_S * (Math.floor((fromS - sameDayS) / DAY_S) + 1);
      }
      double nextS = sameDayS < 0 ? sameDayS + DAY_S : sameDayS;
      return nextS < recording.durationS() ? nextS : nextS - DAY_S;
    }

    /**
     * The one with that text; of several, the n-th for {@code text#n}, or the next after a time.
     */
    private Optional<Marker> marker(String text, double afterS) {
      List<Marker> named = named(text);
      Matcher nth = NTH.matcher(text);
      if (named.isEmpty() && nth.matches()) {
        return named(nth.group(1)).stream().skip(Long.parseLong(nth.group(2)) - 1).findFirst();
      }
      if (named.size() > 1 && Double.isNaN(afterS)) {
        throw new InputException(
            Words.fill("{} markers read {}; say which, as in {}#1", named.size(), text, text));
      }
      return named.stream()
          .filter(m -> m.timeS() > afterS)
          .findFirst()
          .or(() -> named.stream().findFirst());
    }

    private List<Marker> named(String text) {
      return recording.markers().stream()
          .filter(marker -> marker.text().strip().equalsIgnoreCase(text))
          .sorted(Comparator.comparingDouble(Marker::timeS))
          .toList();
    }
  }
}
