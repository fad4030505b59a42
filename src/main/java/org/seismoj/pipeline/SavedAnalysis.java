package org.seismoj.pipeline;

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
 */
public record SavedAnalysis(
    Path recording, String sha256, Settings settings, Corrections corrections) {
  public static final String ENDING = ".seismoj";

  private static final String FORMAT = "seismoj-analysis";

  /** Raise it when the format changes, and go on reading every earlier one. */
  private static final int FORMAT_VERSION = 1;

  private static final long LARGEST_BYTES = 16 << 20;

  public static boolean isSaved(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  /**
   * Saves an analysis, atomically. A recording that has no file is first written beside it.
   *
   * @return the file written: {@code path}, with the ending added if it lacks it
   */
  public static Path save(Analysis analysis, Path path) {
    Path file = (isSaved(path) ? path : Path.of(path + ENDING)).toAbsolutePath().normalize();
    new Inputs(analysis.inputs()).protect(file);
    Path source = analysis.file().orElse(null);
    SavedAnalysis saved =
        source == null
            ? withCopyOfRecording(analysis, file)
            : new SavedAnalysis(
                source, analysis.checksum(), analysis.settings(), analysis.corrections());
    AtomicFile.write(file, json(saved.toJson(Objects.requireNonNull(file.getParent()))));
    return file;
  }

  private static SavedAnalysis withCopyOfRecording(Analysis analysis, Path file) {
    Path copy = RecordingCsv.writeBeside(analysis.recording(), file);

    // The copy is a plain table, so what was said about reading the original does not apply to it.
    var changes = new HashMap<>(Map.of(Options.START.key(), analysis.clock().startText()));
    Options.in(Option.Group.FILE).forEach(option -> changes.put(option.key(), ""));
    Settings settings = analysis.settings().with(changes);
    return new SavedAnalysis(copy, Checksum.of(List.of(copy)), settings, analysis.corrections());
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
    try {
      if (Files.size(file) > LARGEST_BYTES) {
        throw new InputException("is too large for a saved analysis");
      }
      var fields = new JsonFields(JsonParser.parseString(decode(Files.readAllBytes(file))));
      return fromJson(fields, Objects.requireNonNull(file.toAbsolutePath().getParent()));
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

  /**
   * Like {@link Analysis#open}, but a recording opens with the analysis of it that is beside it.
   */
  public static Analysis openWithSaved(Path path, Map<String, String> options, Progress progress) {
    Path saved = isSaved(path) ? null : beside(path).orElse(null);
    if (saved == null
        || !RecordingFiles.placeOf(read(saved).recording).equals(RecordingFiles.placeOf(path))) {
      return Analysis.open(path, options, progress);
    }
    Message applied = Message.Kind.SAVED_ANALYSIS.note(saved.getFileName() + " was applied.");
    return open(saved, options, progress).told(applied);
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
            Analysis.of(
                read.requiring(saved.sha256, "the analysis was saved", settings),
                settings,
                progress);
    try {
      return Source.of(recording, saved.recording)
          .closedUnless(start)
          .with(saved.corrections)
          .named(RecordingFiles.nameOf(file));
    } catch (InputException e) {
      throw new InputException(file.getFileName() + ": " + e.getMessage(), e);
    }
  }

  /** SeismoJ writes UTF-8; an editor may have saved it again as UTF-16. */
  private static String decode(byte[] bytes) {
    boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    return new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  private JsonObject toJson(Path folder) {
    JsonObject json = stamped(FORMAT, FORMAT_VERSION);
    json.addProperty("recording", relative(folder, recording));
    json.addProperty("sha256", sha256);
    var options = new JsonObject();
    for (Option<?> option : Options.all()) {
      if (!settings.isGiven(option) || option.group() == Option.Group.OUTPUT) continue;
      String text = settings.text(option);
      boolean isFile = settings.get(option) instanceof Path;
      options.addProperty(option.key(), isFile ? relative(folder, Path.of(text)) : text);
    }
    json.add("settings", options);
    json.add("corrections", EditJson.write(corrections));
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
        EditJson.read(json.array("corrections")));
  }

  /** With forward slashes, which every system reads; absolute only on another drive. */
  private static String relative(Path folder, Path file) {
    Path path = Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
    return path.toString().isEmpty()
        ? "."
        : path.toString().replace(java.io.File.separatorChar, '/');
  }
}
