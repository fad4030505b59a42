package org.seismoj.pipeline;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.base.Inputs;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.base.Version;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.EditJson;
import org.seismoj.edit.JsonFields;
import org.seismoj.io.RecordingCsv;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Recording;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.ValueType;

/**
 * The {@code .seismoj} file: settings, corrections, and the recording's place and checksum, as
 * JSON. Paths are relative to it, so that a folder can be moved as a whole.
 *
 * @param recording the recording's file or folder
 * @param sha256 the {@link Checksum} of the recording's files when it was saved
 * @param windows how its windows were left, in keys and words of their own; it changes no result
 */
public record SavedAnalysis(
    Path recording,
    String sha256,
    Settings settings,
    Corrections corrections,
    Map<String, String> windows) {
  public static final String ENDING = ".seismoj";

  private static final String FORMAT = "seismoj-analysis";

  /** Raise it when the format changes, and go on reading every earlier one. 2 added windows. */
  private static final int FORMAT_VERSION = 2;

  private static final long LARGEST_BYTES = 16 << 20;

  private static final Message OLD_ANCHOR =
      Message.Kind.UNFIT_CORRECTION
          .warning(
              "Points were set in SeismoJ 1.0, whose anchor without an ECG could lie on another wave.")
          .withRemedy("Check them on the averaged beat, and save again.");

  public static boolean isSaved(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  /**
   * Saves an analysis, atomically. A recording that has no file is first written beside it.
   *
   * @return the file written: {@code path}, with the ending added if it lacks it
   */
  public static Path save(Analysis analysis, Path path) {
    return save(analysis, path, Map.of());
  }

  /** The same, with the state of its windows. */
  public static Path save(Analysis analysis, Path path, Map<String, String> windows) {
    Path file = (isSaved(path) ? path : Path.of(path + ENDING)).toAbsolutePath().normalize();
    new Inputs(analysis.inputs()).protect(file);
    SavedAnalysis saved =
        analysis.file().isEmpty()
            ? withCopyOfRecording(analysis, file, windows)
            : of(analysis, windows);
    saved.write(file);
    return file;
  }

  /** Of an analysis whose recording has a file. */
  public static SavedAnalysis of(Analysis analysis, Map<String, String> windows) {
    return new SavedAnalysis(
        analysis.file().orElseThrow(),
        analysis.checksum(),
        analysis.settings(),
        analysis.corrections(),
        windows);
  }

  /** Writes it, atomically. */
  public void write(Path file) {
    AtomicFile.write(file, json(toJson(file.toAbsolutePath().normalize())));
  }

  public SavedAnalysis with(Settings changed) {
    return new SavedAnalysis(recording, sha256, changed, corrections, windows);
  }

  private static SavedAnalysis withCopyOfRecording(
      Analysis analysis, Path file, Map<String, String> windows) {
    Path copy = RecordingCsv.writeBeside(analysis.recording(), file);

    // The copy is a plain table, so what was said about reading the original does not apply to it.
    var changes = new HashMap<>(Map.of(Options.START.key(), analysis.clock().startText()));
    Options.in(Option.Group.FILE).forEach(option -> changes.put(option.key(), ""));
    Settings settings = analysis.settings().with(changes);
    return new SavedAnalysis(
        copy, Checksum.of(List.of(copy)), settings, analysis.corrections(), windows);
  }

  /** The start of a stored file, which tells what it is and who wrote it. */
  public static JsonObject stamped(String format, int formatVersion) {
    var json = new JsonObject();
    json.addProperty("format", format);
    json.addProperty("format_version", formatVersion);
    json.addProperty("seismoj", Version.CURRENT);
    return json;
  }

  /** JSON as people read it. */
  public static String json(JsonObject object) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(object)
        + "\n";
  }

  /**
   * Reads the file alone, without its recording.
   *
   * @throws InputException naming the file and the cause
   */
  public static SavedAnalysis read(Path file) {
    return parse(
        file, json -> fromJson(json, Objects.requireNonNull(file.toAbsolutePath().getParent())));
  }

  private static <T> T parse(Path file, Function<JsonFields, T> reader) {
    try {
      if (Files.size(file) > LARGEST_BYTES) {
        throw new InputException("is too large for a saved analysis");
      }
      var fields = new JsonFields(JsonParser.parseString(decode(Files.readAllBytes(file))));
      return reader.apply(fields);
    } catch (IOException e) {
      throw InputException.of(file, e);
    } catch (JsonParseException e) {
      Matcher line = Pattern.compile("line \\d+").matcher(String.valueOf(e.getMessage()));
      String place = file.getFileName() + (line.find() ? ", " + line.group() : "");
      throw new InputException(place + ": is damaged, or not a saved analysis", e);
    } catch (InputException e) {
      throw new InputException(file.getFileName() + ": " + e.getMessage(), e);
    }
  }

  /** The {@code NAME.seismoj} that lies beside a recording. */
  static Optional<Path> beside(Path recording) {
    Path place = RecordingFiles.placeOf(recording);
    Path saved = place.resolveSibling(RecordingFiles.nameOf(place) + ENDING);
    return Optional.of(saved).filter(Files::isRegularFile);
  }

  static Analysis open(Path file, Map<String, String> options, Progress progress) {
    SavedAnalysis saved = read(file);
    Settings settings = saved.settings.with(options);
    if (!Files.exists(saved.recording)) {
      throw InputException.in(
          file, "its recording is not at " + saved.recording + "; move the two together");
    }
    Recording recording = RecordingFiles.read(saved.recording, settings.readOptions(), progress);
    Function<Source, Analysis> start =
        read ->
            saved.appliedTo(
                Analysis.of(
                    read.requiring(saved.sha256, "the analysis was saved", settings),
                    settings,
                    progress));
    try {
      Analysis opened =
          Source.of(recording, saved.recording)
              .closedUnless(start)
              .named(RecordingFiles.nameOf(file));
      return restsOnOldAnchor(opened, file) ? opened.told(OLD_ANCHOR) : opened;
    } catch (InputException e) {
      throw new InputException(file.getFileName() + ": " + e.getMessage(), e);
    }
  }

  /** Format 1 counted set points from the anchor of release 1.0, which it did not store. */
  private static boolean restsOnOldAnchor(Analysis opened, Path file) {
    boolean set = opened.corrections().fiducialsMs().values().stream().anyMatch(ms -> !ms.isNaN());
    return set && !Stages.hasR(opened) && parse(file, json -> json.number("format_version")) < 2;
  }

  private Analysis appliedTo(Analysis automatic) {
    Analysis whole = automatic.with(corrections);
    if (automatic.settings().text(Options.RANGE_S).equals(settings.text(Options.RANGE_S))) {
      return whole;
    }
    Analysis fitting = whole.correctedIn(AnalysedRange.of(automatic.recording(), settings));
    String lost =
        "The saved corrections of the averaged beat were made in another stretch, and are not used.";
    return fitting.corrections().equals(corrections)
        ? whole
        : fitting.told(Message.Kind.UNFIT_CORRECTION.warning(lost));
  }

  /** SeismoJ writes UTF-8; an editor may have saved it again as UTF-16. */
  private static String decode(byte[] bytes) {
    boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    return new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  private JsonObject toJson(Path file) {
    Path folder = Objects.requireNonNull(file.getParent());
    JsonObject json = stamped(FORMAT, FORMAT_VERSION);
    json.addProperty("recording", relative(folder, recording));
    json.addProperty("sha256", sha256);
    var options = new JsonObject();
    for (Option<?> option : Options.all()) {
      if (!settings.isGiven(option) || option.group() == Option.Group.OUTPUT) continue;
      if (settings.get(option).equals(file)) continue; // It need not follow itself.
      String text = settings.text(option);
      boolean isFile = settings.get(option) instanceof Path;
      options.addProperty(option.key(), isFile ? relative(folder, Path.of(text)) : text);
    }
    json.add("settings", options);
    json.add("corrections", EditJson.write(corrections));
    json.add("windows", new Gson().toJsonTree(new TreeMap<>(windows)));
    return json;
  }

  private static SavedAnalysis fromJson(JsonFields json, Path folder) {
    if (!FORMAT.equals(json.text("format"))) throw new InputException("is not a saved analysis");
    if (json.number("format_version") > FORMAT_VERSION) {
      String writer = "was saved by SeismoJ " + json.text("seismoj");
      throw new InputException(writer + " in a newer format; update SeismoJ to open it");
    }
    return new SavedAnalysis(
        folder.resolve(ValueType.file().parser().apply(json.text("recording"))).normalize(),
        json.text("sha256"),
        Settings.DEFAULT.with(json.object("settings").texts(), folder),
        EditJson.read(json.array("corrections")),
        json.number("format_version") < 2 ? Map.of() : json.object("windows").texts());
  }

  /** With forward slashes, which every system reads; absolute only on another drive. */
  public static String relative(Path folder, Path file) {
    Path path = Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
    return path.toString().isEmpty()
        ? "."
        : path.toString().replace(java.io.File.separatorChar, '/');
  }
}
