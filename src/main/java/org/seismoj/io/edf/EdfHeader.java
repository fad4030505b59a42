package org.seismoj.io.edf;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Frames;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordingBuilder;

/** The header of an EDF or BDF file: text in fields of fixed width. */
final class EdfHeader {
  /** The size of the general part, and of each signal's. */
  private static final int PART_BYTES = 256;

  /** Two-digit years run from 1985 to 2084. */
  private static final int FIRST_YEAR = 1985;

  private static final Pattern THREE_NUMBERS =
      Pattern.compile("(\\d{1,2})\\D+(\\d{1,2})\\D+(\\d{1,2}|yy)");
  private static final Pattern FULL_YEAR = Pattern.compile("Startdate \\d\\d-\\w{3}-(\\d{4})");

  /** A field's place; for a signal's field, as if the file had one signal and no general part. */
  private record Field(int at, int width) {}

  private static final Field VERSION = new Field(0, 8);
  private static final Field RECORDING = new Field(88, 80);
  private static final Field DATE = new Field(168, 8);
  private static final Field TIME = new Field(176, 8);
  private static final Field HEADER_BYTES = new Field(184, 8);
  private static final Field VARIANT = new Field(192, 44);
  private static final Field RECORDS = new Field(236, 8);
  private static final Field RECORD_DURATION = new Field(244, 8);
  private static final Field SIGNALS = new Field(252, 4);

  private static final Field LABEL = new Field(0, 16);
  private static final Field UNIT = new Field(96, 8);
  private static final Field PHYSICAL_MIN = new Field(104, 8);
  private static final Field PHYSICAL_MAX = new Field(112, 8);
  private static final Field DIGITAL_MIN = new Field(120, 8);
  private static final Field DIGITAL_MAX = new Field(128, 8);
  private static final Field SAMPLES = new Field(216, 8);

  private final Path file;
  private final Bytes bytes;
  private final int signalCount;
  private final List<SignalHeader> signals = new ArrayList<>();
  private long samplesPerRecord;

  EdfHeader(Path file, Bytes bytes) {
    this.file = file;
    this.bytes = bytes;
    if (bytes.size() < PART_BYTES || !(isBdf() || text(VERSION).startsWith("0"))) {
      throw InputException.in(file, "does not begin with an EDF or BDF header");
    }
    signalCount = (int) Fields.count(text(SIGNALS));
    if (signalCount < 1) {
      throw InputException.in(
          file, Fields.quote(text(SIGNALS)) + " in the header is not a number of signals");
    }
    Limit.CHANNELS.check(file, signalCount);
    if (bytes.size() < size()) throw InputException.in(file, "is cut off within its header");
    for (int i = 0; i < signalCount; i++) {
      signals.add(signal(i));
      samplesPerRecord += signals.get(i).perRecord();
    }
    if (samplesPerRecord == 0) throw InputException.in(file, "has no samples");
  }

  List<SignalHeader> signals() {
    return List.copyOf(signals);
  }

  /**
   * The data records. They follow the header, whose own word on its size counts only if it fits.
   */
  Frames records() {
    Coding coding = isBdf() ? Coding.INT24 : Coding.INT16;
    long stated = Fields.count(text(HEADER_BYTES));
    double dataBytes = (double) statedRecords() * (double) samplesPerRecord * coding.bits() / 8;
    boolean padded = stated > size() && (double) (bytes.size() - stated) == dataBytes;
    return new Frames(bytes, padded ? stated : size(), coding, samplesPerRecord);
  }

  /** The number of data records; −1 if it was never filled in. */
  long statedRecords() {
    return Fields.count(text(RECORDS));
  }

  /** A data record's duration; positive. */
  double recordS() {
    double seconds = Fields.number(text(RECORD_DURATION));
    if (!(seconds > 0)) {
      throw InputException.in(
          file,
          Fields.quote(text(RECORD_DURATION)) + " in the header is not a data record's duration");
    }
    return seconds;
  }

  /** Whether the file is EDF+D or BDF+D, which may have gaps between data records. */
  boolean isInterrupted() {
    return text(VARIANT).regionMatches(true, 1, "DF+D", 0, 4);
  }

  /** The start, to the second; on 1 January 1970 if only the time of day is valid. */
  @Nullable LocalDateTime start(RecordingBuilder builder) {
    Matcher time = THREE_NUMBERS.matcher(text(TIME));
    try {
      if (time.matches() && !time.group(3).equals("yy")) {
        LocalDateTime start = date().atTime(whole(time, 1), whole(time, 2), whole(time, 3));
        // Midnight on the first possible day is what is written to hide the start.
        return start.isAfter(Year.of(FIRST_YEAR).atDay(1).atStartOfDay())
                || start.toLocalTime().toSecondOfDay() > 0
            ? start
            : null;
      }
    } catch (DateTimeException impossible) {
      // Reported below, like any other spelling.
    }
    builder.warnBadStart(text(TIME));
    return null;
  }

  private LocalDate date() {
    Matcher date = THREE_NUMBERS.matcher(text(DATE));
    Matcher fullYear = FULL_YEAR.matcher(text(RECORDING));
    boolean hasFullYear = fullYear.lookingAt();
    if (!date.matches() || (!hasFullYear && date.group(3).equals("yy"))) return LocalDate.EPOCH;
    int year =
        hasFullYear
            ? whole(fullYear, 1)
            : FIRST_YEAR + Math.floorMod(whole(date, 3) - FIRST_YEAR, 100);
    try {
      return LocalDate.of(year, whole(date, 2), whole(date, 1));
    } catch (DateTimeException hidden) {
      return LocalDate.EPOCH;
    }
  }

  private SignalHeader signal(int number) {
    String label = text(LABEL, number);
    long samples = Fields.count(text(SAMPLES, number));
    if (samples < 0 || samples > Integer.MAX_VALUE) {
      throw InputException.in(
          file,
          "{} is not a number of samples, in the header of signal {}",
          Fields.quote(text(SAMPLES, number)),
          number + 1);
    }
    double physicalMin = Fields.number(text(PHYSICAL_MIN, number));
    double digitalMin = Fields.number(text(DIGITAL_MIN, number));
    double step =
        (Fields.number(text(PHYSICAL_MAX, number)) - physicalMin)
            / (Fields.number(text(DIGITAL_MAX, number)) - digitalMin);
    var calibration = new Calibration(digitalMin - physicalMin / step, step);
    return new SignalHeader(
        label, text(UNIT, number), samplesPerRecord, (int) samples, calibration);
  }

  private long size() {
    return (signalCount + 1L) * PART_BYTES;
  }

  private boolean isBdf() {
    return bytes.uint8(0) == 0xff && text(VERSION).endsWith("BIOSEMI");
  }

  private String text(Field field, int signal) {
    return text(
        new Field(PART_BYTES + field.at() * signalCount + field.width() * signal, field.width()));
  }

  private String text(Field field) {
    return Fields.oneLine(Fields.decode(bytes.slice(field.at(), field.width()), 0, field.width()));
  }

  private static int whole(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
