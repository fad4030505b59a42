package org.seismoj.report;

import com.google.gson.JsonObject;
import org.seismoj.edit.EditJson;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;

/** {@code settings.json}: all that a result was made from. */
final class SettingsFile {
  private static final int FORMAT_VERSION = 1;

  private SettingsFile() {}

  static String of(Analysis analysis) {
    JsonObject json = SavedAnalysis.stamped("seismoj-settings", FORMAT_VERSION);
    if (analysis.file().isPresent()) {
      json.addProperty("input", analysis.file().get().toString());
      json.addProperty("sha256", analysis.checksum());
    }
    analysis.sensors().ecg().ifPresent(source -> json.addProperty("ecg_channel", source.name()));
    analysis.sensors().scg().ifPresent(source -> json.addProperty("scg_channel", source.name()));
    json.addProperty("scg_flipped", analysis.sensors().scgFlipped());
    var options = new JsonObject();
    for (Option<?> option : Options.all()) {
      String text = analysis.settings().text(option);
      options.addProperty(option.key(), text.isEmpty() ? Option.AUTO : text);
    }
    json.add("settings", options);
    json.add("corrections", EditJson.write(analysis.corrections()));
    return SavedAnalysis.json(json);
  }
}
