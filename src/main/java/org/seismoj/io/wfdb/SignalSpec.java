package org.seismoj.io.wfdb;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.RecordFolder;

/**
 * A header's line about one signal.
 *
 * @param format WFDB's number for the way of storing; 0 if nothing is stored
 * @param skew how many frames of this signal are stored before the record begins
 * @param origin the bytes before the first sample in the file
 * @param gain stored units in one {@code unit}; 0 if the signal is not calibrated
 * @param initial the number before the first difference of format 8
 */
record SignalSpec(
    String fileName,
    int format,
    int perFrame,
    long skew,
    long origin,
    double gain,
    double baseline,
    String unit,
    double initial,
    String name) {
  private static final Pattern STORAGE =
      Pattern.compile("(\\d{1,4})(?:[xX](\\d{1,7}))?(?::(\\d{1,9}))?(?:\\+(\\d{1,15}))?");
  private static final Pattern SCALE = Pattern.compile("([^(/]*)(?:\\(([^)]*)\\))?(?:/(.*))?");

  private static final int DIFFERENCES = 8;
  private static final int BIG_ENDIAN = 61;
  private static final Set<Integer> FLAC = Set.of(508, 516, 524);
  private static final Map<Integer, Coding> CODINGS =
      Map.ofEntries(
          Map.entry(DIFFERENCES, Coding.INT8),
          Map.entry(16, Coding.INT16),
          Map.entry(24, Coding.INT24),
          Map.entry(32, Coding.INT32),
          Map.entry(BIG_ENDIAN, Coding.INT16),
          Map.entry(80, Coding.OFFSET8),
          Map.entry(160, Coding.OFFSET16),
          Map.entry(212, Coding.PACKED_212),
          Map.entry(310, Coding.PACKED_310),
          Map.entry(311, Coding.PACKED_311));

  /** The format's gain for a signal that is not calibrated. */
  private static final double DEFAULT_GAIN = 200;

  static SignalSpec parse(HeaderLine line) {
    Matcher storage = STORAGE.matcher(line.field(1));
    if (!storage.matches()) throw line.fault(line.field(1), "a WFDB format");
    int format = Integer.parseInt(storage.group(1));
    if (FLAC.contains(format)) {
      throw line.fault(
          "format "
              + format
              + " is compressed with FLAC, which SeismoJ does not read. Convert the record to format 16, 24 or 32, for example with WFDB's xform");
    }
    if (format != 0 && !CODINGS.containsKey(format)) {
      throw line.fault(line.field(1), "a WFDB format");
    }
    Matcher scale = SCALE.matcher(line.field(2));
    if (!scale.matches()) throw line.fault(line.field(2), "a gain");
    double gain = line.number(scale.group(1), "a gain", 0);
    double zero = line.number(line.field(4), "an ADC zero", 0);
    var spec =
        new SignalSpec(
            line.field(0),
            format,
            (int) Math.max(1, line.count(storage.group(2), "a number of samples in a frame", 1)),
            line.count(storage.group(3), "a skew", 0),
            line.count(storage.group(4), "a byte offset", 0),
            gain,
            line.number(scale.group(2), "a baseline", zero),
            gain == 0 ? "" : Objects.requireNonNullElse(scale.group(3), "mV"),
            line.number(line.field(5), "an initial value", zero),
            description(line));
    if (!spec.calibration().isUsable()) throw line.fault(line.field(2), "a usable gain");
    return spec;
  }

  boolean isStored() {
    return format != 0 && !fileName.equals("~");
  }

  /** Its file. A folder in the name is often the one that the record itself is in. */
  Optional<Path> fileIn(RecordFolder folder) throws IOException {
    Optional<Path> named = folder.find(fileName);
    return named.isPresent() ? named : folder.find(fileName.replaceFirst(".*[/\\\\]", ""));
  }

  boolean storesDifferences() {
    return format == DIFFERENCES;
  }

  ByteOrder order() {
    return format == BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  Coding coding() {
    return CODINGS.getOrDefault(format, Coding.INT16);
  }

  /** In every format but that of differences, the lowest number marks a missing sample. */
  Calibration calibration() {
    double invalid = storesDifferences() ? Double.NaN : -Math.scalb(1.0, coding().bits() - 1);
    return new Calibration(baseline, 1 / (gain == 0 ? DEFAULT_GAIN : gain), invalid);
  }

  /** What follows the numbers; headers written by hand often leave some of those out. */
  private static String description(HeaderLine line) {
    List<String> fields = line.fields();
    int first = Math.min(6, fields.size());
    while (first < Math.min(8, fields.size()) && !Double.isNaN(Fields.number(fields.get(first)))) {
      first++;
    }
    return String.join(" ", fields.subList(first, fields.size()));
  }
}
