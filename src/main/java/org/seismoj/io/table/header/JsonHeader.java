package org.seismoj.io.table.header;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.io.table.cell.ClockStyle;
import org.seismoj.io.table.cell.ClockStyle.DateOrder;
import org.seismoj.io.table.cell.NumberScanner;
import org.seismoj.io.table.cell.StampUnit;
import org.seismoj.io.table.source.Encodings;
import org.seismoj.io.table.source.TableSource;

/** The headers that are JSON: the second line of an OpenSignals file, and the sidecar of BIDS. */
public final class JsonHeader {
  private static final int SIDECAR_BYTES = 1 << 20;

  /** A BIDS recording lies in the data set's folders for a subject, a session and a data type. */
  private static final int BIDS_DEPTH = 3;

  private static final Pattern BIDS_NAME = Pattern.compile("(.*_(?:physio|stim))\\.tsv(?:\\.gz)?");

  private JsonHeader() {}

  /**
   * OpenSignals lists its devices, each with its columns; the last of them are the sensors'.
   *
   * @throws InputException if that line is damaged
   */
  static Optional<StatedHeader> ofOpenSignals(List<String> lines, TableSource source) {
    int at = 0;
    while (at < lines.size() && !lines.get(at).matches("\"?#\\s*\\{.*sampling rate.*")) at++;
    if (at + 1 >= lines.size() || !lines.get(at + 1).contains("EndOfHeader")) {
      return Optional.empty();
    }
    var names = new ArrayList<String>();
    var units = new ArrayList<String>();
    List<JsonObject> devices =
        objectOf(unquoted(lines.get(at))).entrySet().stream()
            .map(device -> objectOf(device.getValue()))
            .sorted(Comparator.comparingDouble(device -> number(device, "position")))
            .toList();
    for (JsonObject device : devices) addColumns(device, names, units);
    if (names.isEmpty()) throw source.fault(at + 1L, "the header of OpenSignals is damaged");
    JsonObject first = devices.get(0);
    String start = text(first, "date") + " " + text(first, "time");
    return Optional.of(
        new StatedHeader(
            "OpenSignals",
            at + 2,
            names,
            units,
            List.of(1 / number(first, "sampling rate")),
            ClockStyle.secondsOf(start, DateOrder.YEAR_FIRST),
            StampUnit.SECONDS,
            Optional.empty()));
  }

  /** The JSON of a line, also after a spreadsheet has cut it into quoted cells. */
  private static String unquoted(String line) {
    String json =
        line.substring(line.indexOf('{'), Math.max(line.indexOf('{'), line.lastIndexOf('}')) + 1);
    return json.startsWith("{\"\"") ? json.replaceAll("\"(\"?)", "$1") : json;
  }

  private static void addColumns(JsonObject device, List<String> names, List<String> units) {
    List<String> columns = texts(device, "column");
    List<String> sensors = texts(device, "sensor");
    List<String> labels = texts(device, "label");
    for (int column = 0; column < columns.size(); column++) {
      int i = column - (columns.size() - sensors.size());
      String sensor = i < 0 ? "" : sensors.get(i);
      String label = i >= 0 && i < labels.size() ? labels.get(i) : columns.get(column);
      boolean telling = !sensor.matches("(?i)|raw|custom.*") && !label.contains(sensor);
      names.add(telling ? sensor + " " + label : label);
      boolean converted = number(device, "convertedValues") == 1;
      units.add(
          !converted
              ? ""
              : sensor.contains("ECG") ? "mV" : sensor.matches(".*(ACC|XYZ).*") ? "g" : "");
    }
  }

  /**
   * A table of BIDS has no header. Its sidecar lies beside it or, for many tables, further up.
   *
   * @throws InputException if it is damaged
   */
  static Optional<StatedHeader> ofSidecar(TableSource source) throws IOException {
    Path file = sidecarOf(source.file()).orElse(null);
    if (file == null) return Optional.empty();
    JsonObject sidecar = read(file);
    List<String> columns = texts(sidecar, "Columns");
    if (columns.isEmpty()) throw InputException.in(file, "is damaged, or lists no Columns");
    var names = new ArrayList<String>();
    var units = new ArrayList<String>();
    for (String column : columns) {
      JsonObject about = objectOf(sidecar.get(column));
      // A cardiac signal may as well be a pulse.
      String kind =
          text(about, "MeasureType") + text(about, "LongName") + text(about, "Description");
      boolean ecg = column.equals("cardiac") && kind.matches("(?is).*(ecg|ekg|electrocardio).*");
      names.add(ecg ? "cardiac ECG" : column);
      units.add(text(about, "Units"));
    }
    return Optional.of(
        new StatedHeader(
            "BIDS",
            0,
            names,
            units,
            List.of(1 / number(sidecar, "SamplingFrequency")),
            Double.NaN,
            StampUnit.SECONDS,
            Optional.of(file)));
  }

  /** The nearest JSON file whose name has only parts that the table's has, and the most of them. */
  public static Optional<Path> sidecarOf(Path table) throws IOException {
    Matcher name = BIDS_NAME.matcher(String.valueOf(table.getFileName()));
    if (!name.matches()) return Optional.empty();
    List<String> parts = List.of(name.group(1).split("_", -1));
    String ending = parts.get(parts.size() - 1) + ".json";
    Path folder = table.toAbsolutePath().normalize().getParent();
    for (int up = 0; folder != null && up <= BIDS_DEPTH; up++) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ending)) {
        Optional<Path> best =
            StreamSupport.stream(files.spliterator(), false)
                .filter(file -> parts.containsAll(partsOf(file)))
                .max(Comparator.comparingInt(file -> partsOf(file).size()));
        if (best.isPresent()) return best;
      }
      boolean withinDataSet =
          up == 0 || String.valueOf(folder.getFileName()).matches("(sub|ses)-.*");
      folder = withinDataSet ? folder.getParent() : null;
    }
    return Optional.empty();
  }

  private static List<String> partsOf(Path sidecar) {
    return List.of(String.valueOf(sidecar.getFileName()).replace(".json", "").split("_", -1));
  }

  private static JsonObject read(Path file) throws IOException {
    if (Files.size(file) > SIDECAR_BYTES) {
      throw InputException.in(file, "is over the limit of 1 MB");
    }
    try (InputStream in = Encodings.asUtf8(Files.newInputStream(file), null)) {
      return objectOf(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  /** Empty if it is none. */
  private static JsonObject objectOf(String json) {
    try {
      return objectOf(JsonParser.parseString(json));
    } catch (JsonParseException e) {
      return new JsonObject();
    }
  }

  private static JsonObject objectOf(@Nullable JsonElement element) {
    return element instanceof JsonObject object ? object : new JsonObject();
  }

  private static String text(JsonObject object, String key) {
    return object.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  private static double number(JsonObject object, String key) {
    return NumberScanner.parse(text(object, key));
  }

  private static List<String> texts(JsonObject object, String key) {
    if (!(object.get(key) instanceof JsonArray array)) return List.of();
    return array.asList().stream()
        .map(item -> item.isJsonPrimitive() ? item.getAsString() : "")
        .toList();
  }
}
