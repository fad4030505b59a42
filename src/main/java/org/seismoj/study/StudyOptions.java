package org.seismoj.study;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.edit.JsonFields;
import org.seismoj.pipeline.SavedAnalysis;

/** {@code study.json}: the options of a study's last run, with which a review goes on. */
final class StudyOptions {
  static final String FILE = "study.json";
  private static final int FORMAT_VERSION = 1;

  private StudyOptions() {}

  static void write(Map<String, String> options, Path out) {
    JsonObject json = SavedAnalysis.stamped("seismoj-study", FORMAT_VERSION);
    json.add("options", new Gson().toJsonTree(options));
    AtomicFile.write(out.resolve(FILE), SavedAnalysis.json(json));
  }

  static Map<String, String> read(Path out) {
    Path file = out.resolve(FILE);
    if (!Files.exists(file)) return Map.of();
    try {
      var json = new JsonFields(JsonParser.parseString(Files.readString(file)));
      if (json.number("format_version") <= FORMAT_VERSION) return json.object("options").texts();
    } catch (IOException | JsonParseException | InputException e) {
      throw new InputException(
          file + ": is damaged; remove it, and give the study's options again", e);
    }
    throw new InputException(file + ": is in a newer format; update SeismoJ to read it");
  }
}
