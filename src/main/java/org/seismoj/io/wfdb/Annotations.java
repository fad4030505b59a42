package org.seismoj.io.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.io.binary.RecordingBuilder;

/**
 * A WFDB annotation file in the MIT format: 16-bit words, each a 6-bit code and a 10-bit number,
 * which is usually the time since the annotation before.
 */
public final class Annotations {
  /** The symbols of the codes from 0 on; a space where there is none. */
  private static final String SYMBOLS = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";

  private static final String BEATS = "NLRaVFJASEj/QB?enfr";

  /** Peaks and bounds of single waves, which are too many to be markers. */
  private static final String WAVES = "ptu()";

  private static final int NOTE = 22;
  private static final int SKIP = 59;
  private static final int TEXT = 63;
  private static final Pattern RESOLUTION = Pattern.compile("## time resolution: *(\\S+)");

  /** An annotation that is no beat. */
  private record Event(long tick, String text) {}

  private final DoubleStream.Builder beatTicks = DoubleStream.builder();
  private final List<Event> events = new ArrayList<>();
  private double statedRateHz = Double.NaN;
  private boolean inDefinitions;

  private Annotations() {}

  /** Whether a symbol, such as N or V, stands for a heartbeat. */
  public static boolean isBeat(String symbol) {
    return symbol.length() == 1 && BEATS.contains(symbol);
  }

  /** Whether a symbol, such as + or ~, is one of WFDB's for something other than a heartbeat. */
  public static boolean isOtherThanBeat(String symbol) {
    return symbol.length() == 1 && SYMBOLS.contains(symbol) && !isBeat(symbol);
  }

  /**
   * The times of a file's beats in seconds, as stored. They count in the file's own resolution,
   * else in frames of the header beside it, else at {@code otherwiseHz}.
   */
  public static double[] beatTimes(Path file, double otherwiseHz) throws IOException {

    Annotations annotations = read(file);
    double rateHz = annotations.statedRateHz;
    if (!(rateHz > 0)) {
      Optional<Path> header = new RecordFolder(file).find(stemOf(file) + ".hea");
      rateHz = header.isPresent() ? Header.frameRateOf(header.get()) : otherwiseHz;
    }
    if (!(rateHz > 0)) {
      throw InputException.in(
          file, "does not state its sampling rate; put its record's .hea file beside it");
    }
    double ticksPerS = rateHz;
    return annotations.beatTicks.build().map(tick -> tick / ticksPerS).toArray();
  }

  /** Adds the rhythm changes, comments and the like of a record's reference annotations, if any. */
  static void addMarkers(Header header, RecordingBuilder builder) throws IOException {
    try {
      Optional<Path> file = builder.folder().find(stemOf(header.file()) + ".atr");
      if (file.isEmpty()) return;
      Annotations annotations = read(builder.use(file.get()));
      double rateHz =
          annotations.statedRateHz > 0 ? annotations.statedRateHz : header.frameRateHz();
      for (Event event : annotations.events) {
        builder.addMarker((double) event.tick() / rateHz, 0, event.text());
      }
    } catch (InputException damage) {
      builder.warnLeftOut(damage);
    }
  }

  private static String stemOf(Path file) {
    return RecordFolder.nameOf(file).replaceFirst("\\.[^.]*$", "");
  }

  private static Annotations read(Path file) throws IOException {
    Limit.ANNOTATION_FILE_BYTES.check(file, (double) Files.size(file));
    var annotations = new Annotations();
    if (!annotations.parse(Bytes.of(Files.readAllBytes(file)))) {
      throw InputException.in(file, "is cut off, or is not a WFDB annotation file");
    }
    return annotations;
  }

  /** Tells whether the file ends as it should: with a word of 0, and nothing but zeros after it. */
  private boolean parse(Bytes bytes) {
    long tick = 0;
    long pendingTick = 0;
    int pendingCode = 0;
    String text = "";
    for (long at = 0; at + 2 <= bytes.size(); ) {
      int code = bytes.uint8(at + 1) >> 2;
      int number = bytes.int16(at) & 0x3ff;
      at += 2;
      if (code == SKIP) {
        if (at + 4 > bytes.size()) return false;
        tick += (bytes.int16(at) << 16) | (bytes.int16(at + 2) & 0xffff);
        at += 4;
      } else if (code == TEXT) {
        if (at + number > bytes.size()) return false;
        text = Fields.oneLine(Fields.decode(bytes.slice(at, number), 0, number));
        at += number + number % 2;
      } else if (code < SKIP) {
        // Only now is the annotation before complete, as its text follows it.
        add(pendingTick, pendingCode, text);
        if (code == 0 && number == 0) {
          return LongStream.range(at, bytes.size()).allMatch(rest -> bytes.uint8(rest) == 0);
        }
        tick += number;
        pendingTick = tick;
        pendingCode = code;
        text = "";
      }
    }
    return false;
  }

  private void add(long tick, int code, String text) {
    String symbol = code < SYMBOLS.length() ? SYMBOLS.substring(code, code + 1).strip() : "";
    if (code == NOTE && tick == 0 && (inDefinitions || text.startsWith("## "))) {
      Matcher resolution = RESOLUTION.matcher(text);
      if (resolution.lookingAt()) statedRateHz = Fields.number(resolution.group(1));
      if (text.startsWith("## ")) inDefinitions = text.startsWith("## annotation type definitions");
    } else if (isBeat(symbol)) {
      beatTicks.add((double) tick);
    } else if (code != 0
        && (!text.isEmpty() || !WAVES.contains(symbol))
        && events.size() <= RecordingBuilder.MOST_MARKERS) {
      events.add(new Event(tick, text.isEmpty() ? symbol : text));
    }
  }
}
