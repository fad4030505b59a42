package org.seismoj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Words;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordingBuilder;

/**
 * A {@code .hea} file. It lists either signals or, for a multi-segment record, segments.
 *
 * @param frames the stated length; 0 if the signal files tell it
 * @param startText the time and date as written; may be empty
 */
record Header(
    Path file,
    double frameRateHz,
    long frames,
    String startText,
    List<SignalSpec> signals,
    List<Segment> segments) {
  /** The format's value for a header that gives none. */
  private static final double DEFAULT_RATE_HZ = 250;

  /** Two-digit years run from 1970 to 2069. */
  private static final int FIRST_YEAR = 1970;

  /** [[hours:]minutes:]seconds[.fraction] [day/month/year]. */
  private static final Pattern START =
      Pattern.compile(
          "(?:(?:(\\d{1,2}):)?(\\d{1,2}):)?(\\d{1,2}(?:\\.\\d*)?)(?: (\\d{1,2})/(\\d{1,2})/(\\d{1,4}))?");

  /** A record of its own that is a stretch of this one; the name {@code ~} stands for a gap. */
  record Segment(String name, long frames) {}

  static Header read(Path file) throws IOException {
    List<HeaderLine> lines = HeaderLine.allOf(file);

    HeaderLine first = lines.get(0);
    long signals =
        first.count(first.field(1), "a number of signals, as a WFDB header has here", -1);
    if (signals < 0) throw first.fault("a WFDB header begins with a name and a number of signals");
    Limit.CHANNELS.check(file, (double) signals);
    double rateHz = rateOf(first);
    long frames = first.count(first.field(3), "a number of samples", 0);
    String start = (first.field(4) + " " + first.field(5)).strip();
    // A slash stands before the number of segments, but some writers also put a folder in the name.
    String last = first.field(0).replaceFirst("^[^/]*$|^.*/", "");
    long segments = isSegmentList(lines) ? first.count(last, "a number of segments", 0) : 0;
    Limit.SEGMENTS.check(file, (double) segments);
    long stated = segments > 0 ? segments : signals;
    // With too small a count, the signals that share a file would be taken apart wrongly.
    boolean more =
        stated > 0
            && lines.size() - 1 > stated
            && lines.get((int) stated + 1).field(0).equals(lines.get((int) stated).field(0));
    if (more || lines.size() - 1 < stated) {
      String what = segments > 0 ? "segments" : "signals";
      throw first.fault(
          Words.fill("announces {} {}, but lines follow for {}", stated, what, lines.size() - 1));
    }
    Stream<HeaderLine> rest = lines.stream().skip(1).limit(stated);
    return segments > 0
        ? new Header(file, rateHz, frames, start, List.of(), rest.map(Header::segment).toList())
        : new Header(file, rateHz, frames, start, rest.map(SignalSpec::parse).toList(), List.of());
  }

  /** The frame rate alone, which can be read even where the signals cannot. */
  static double frameRateOf(Path file) throws IOException {
    return rateOf(HeaderLine.allOf(file).get(0));
  }

  /** When the record begins; on 1 January 1970 if only the time of day is given. */
  @Nullable LocalDateTime start(RecordingBuilder builder) {
    if (startText.matches("[0:./ ]*")) return null;
    Matcher parts = START.matcher(startText);
    try {
      if (parts.matches()) {
        int year = whole(parts.group(6));
        if (parts.group(6) != null && parts.group(6).length() == 2 && whole(parts.group(4)) > 0) {
          year = FIRST_YEAR + Math.floorMod(year - FIRST_YEAR, 100);
        }
        LocalDate date =
            year == 0
                ? LocalDate.EPOCH
                : LocalDate.of(year, whole(parts.group(5)), whole(parts.group(4)));
        return date.atTime(whole(parts.group(1)), whole(parts.group(2)))
            .plusNanos(Math.round(1e9 * Fields.number(parts.group(3))));
      }
    } catch (DateTimeException impossible) {
      // Reported below, like any other spelling.
    }
    builder.warnBadStart(startText);
    return null;
  }

  /** Only the lines that follow tell {@code mitdb/100} from a record of 100 segments. */
  private static boolean isSegmentList(List<HeaderLine> lines) {
    return lines.size() < 2
        || !(lines.get(1).field(0).contains(".") || lines.get(1).fields().size() > 2);
  }

  private static double rateOf(HeaderLine first) {
    double rateHz =
        first.number(first.field(2).replaceFirst("/.*", ""), "a sampling rate", DEFAULT_RATE_HZ);
    if (rateHz <= 0) throw first.fault(first.field(2), "a sampling rate");
    return rateHz;
  }

  private static int whole(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static Segment segment(HeaderLine line) {
    long frames = line.count(line.field(1), "a number of samples", -1);
    if (frames < 0) throw line.fault("a segment needs a name and a number of samples");
    return new Segment(line.field(0), frames);
  }
}
