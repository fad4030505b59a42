package org.seismoj.io.openscg;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.io.binary.BinaryReader;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Frames;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.MeteredReader;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.io.binary.Spool;
import org.seismoj.io.binary.TextFile;
import org.seismoj.io.table.NumberTable;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.SensorAxes;
import org.seismoj.signal.Signals;

/**
 * Reads an OpenSCG session: an object whose {@code samples} are each a time in ms and three
 * accelerations, or that list alone.
 */
public final class OpenScgReader extends BinaryReader {
  private static final String VALUE = "\\s*(\"?[\\d.eE+-]++\"?|null)\\s*";
  private static final String TUPLE = "\\[(" + VALUE + ",){3}" + VALUE + "]";
  private static final String OBJECT = "\\{[^{}]{0,200}\"az\"";
  private static final Pattern SAMPLES =
      Pattern.compile(
          "(\"samples\"\\s*:|\"sessionId\"[^\\[]{0,200}\"data\"\\s*:|^\\W{0,4}?)\\s*\\[\\s*("
              + TUPLE
              + "|"
              + OBJECT
              + ")");

  /** The samples begin within so many characters. */
  private static final int LOOK = 1 << 14;

  /** A sample's values in the order of a tuple, by their names in the first version's objects. */
  private static final List<String> KEYS = List.of("t", "ax", "ay", "az");

  /** Safari gives accelerations with Apple's sign, and other browsers without. */
  private static final Device PHONE = new Device(SensorAxes.XYZ, false, Device.Sign.UNSURE);

  @Override
  public Format format() {
    return new Format("OpenSCG", ".json");
  }

  /** Most JSON files are something else. */
  @Override
  public boolean accepts(Path path) throws IOException {
    return format().names(path) && SAMPLES.matcher(TextFile.beginningOf(path, LOOK)).find();
  }

  @Override
  protected Recording read(Path path, RecordingBuilder builder) throws IOException {
    Spool spool = builder.spool();
    try (var source = new MeteredReader(path, Limit.MARKUP, TextFile.open(path));
        var json = new JsonReader(source)) {
      if (json.peek() == JsonToken.BEGIN_OBJECT) {
        json.beginObject();
        while (!json.nextName().matches("samples|data")) json.skipValue();
      }
      json.beginArray();
      for (long count = 0; json.hasNext(); count++) {
        if (count % (1 << 16) == 0) builder.progress().update("Reading", 0);
        for (double value : sample(json)) spool.add(value);
        source.restart();
      }
    } catch (EOFException
        | MalformedJsonException
        | IllegalStateException
        | NumberFormatException damage) {
      builder.warn("The JSON is damaged or cut off; only the samples before that were read.");
    }
    var samples = new Frames(spool.finish(), 0, Coding.DOUBLE, KEYS.size());
    if (samples.count() == 0) throw new EOFException();
    List<NumberTable.Column> columns =
        IntStream.range(0, KEYS.size())
            .mapToObj(
                i ->
                    new NumberTable.Column(
                        i == 0 ? "time" : "acc_" + KEYS.get(i).charAt(1),
                        i == 0 ? "ms" : "m/s^2",
                        samples.channel(i, 1, 1, Calibration.NONE)))
            .toList();
    Recording read =
        NumberTable.read(
            path,
            List.of(new NumberTable("samples", columns, Double.NaN)),
            builder.options(),
            builder.progress());
    var warnings = Stream.concat(builder.warnings().stream(), read.warnings().stream()).toList();
    return new Recording(
        "", read.channels(), read.start(), PHONE, List.of(), warnings, read.files());
  }

  private static double[] sample(JsonReader json) throws IOException {
    double[] values = Signals.missing(KEYS.size());
    boolean tuple = json.peek() == JsonToken.BEGIN_ARRAY;
    if (tuple) {
      json.beginArray();
    } else {
      json.beginObject();
    }
    for (int i = 0; json.hasNext(); i++) {
      int place = tuple ? i : KEYS.indexOf(json.nextName().replace("timestamp", "t"));
      if (place < 0 || place >= values.length || json.peek() == JsonToken.NULL) {
        json.skipValue();
      } else {
        values[place] = json.nextDouble();
      }
    }
    if (tuple) {
      json.endArray();
    } else {
      json.endObject();
    }
    return values;
  }
}
