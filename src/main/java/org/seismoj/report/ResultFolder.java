package org.seismoj.report;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.seismoj.analysis.Analysis;
import org.seismoj.analysis.Checksum;
import org.seismoj.analysis.EditJson;
import org.seismoj.analysis.GroupAverages;
import org.seismoj.analysis.Option;
import org.seismoj.analysis.Options;
import org.seismoj.analysis.SavedAnalysis;
import org.seismoj.analysis.SegmentAverages;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.Inputs;
import org.seismoj.base.Parallel;
import org.seismoj.base.Version;

/** Writes one recording's results into its folder. */
public final class ResultFolder {
  private static final int FORMAT_VERSION = 1;

  private ResultFolder() {}

  /**
   * Writes the tables, {@code settings.json} and, unless the settings say otherwise, the figures
   * and the report. Each file is written atomically.
   *
   * @throws InputException if a file cannot be written, or would replace an input
   */
  public static void write(Analysis analysis, Path folder) {
    var files = new LinkedHashMap<String, AtomicFile.Content>();
    tables(analysis).forEach((name, table) -> files.put(name, out -> Csv.write(out, table)));
    files.put(
        "settings.json", out -> out.write(settings(analysis).getBytes(StandardCharsets.UTF_8)));
    var inputs = new Inputs(analysis.inputs());
    files.keySet().forEach(name -> inputs.protect(folder.resolve(name)));
    List<Map.Entry<String, AtomicFile.Content>> all = List.copyOf(files.entrySet());
    Parallel.forEach(
        "Writing results",
        all.size(),
        analysis.progress(),
        i -> AtomicFile.write(folder.resolve(all.get(i).getKey()), all.get(i).getValue()));
  }

  /** A recording's tables, by file name. */
  public static Map<String, Table> tables(Analysis analysis) {
    var tables = new LinkedHashMap<String, Table>();
    tables.put("beats.csv", BeatTable.of(analysis));
    tables.put("average.csv", AverageTable.of(analysis.average()));
    tables.put("segments.csv", DayTables.segments(analysis));
    tables.put("circadian.csv", DayTables.circadian(analysis));
    tables.put("classes.csv", DayTables.classes(analysis));
    tables.put("still-hours.csv", DayTables.stillHours(analysis));
    tables.put("still-runs.csv", DayTables.stillRuns(analysis));
    tables.put("averages.csv", AverageTable.ofGroups(GroupAverages.of(analysis)));
    if (analysis.settings().get(Options.SEGMENT_AVERAGES)) {
      tables.put("segment-averages.csv", AverageTable.ofSegments(new SegmentAverages(analysis)));
    }
    return tables;
  }

  private static String settings(Analysis analysis) {
    var json = new JsonObject();
    json.addProperty("format", "seismoj-settings");
    json.addProperty("format_version", FORMAT_VERSION);
    json.addProperty("seismoj", Version.CURRENT);
    analysis
        .file()
        .ifPresent(
            file -> {
              json.addProperty("input", file.toString());
              json.addProperty("sha256", Checksum.of(analysis.recording().files()));
            });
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
