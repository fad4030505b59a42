package org.seismoj.report;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.analysis.Analysis;
import org.seismoj.analysis.Checksum;
import org.seismoj.analysis.EditJson;
import org.seismoj.analysis.Option;
import org.seismoj.analysis.Options;
import org.seismoj.analysis.SavedAnalysis;
import org.seismoj.analysis.SegmentAverages;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.base.Inputs;
import org.seismoj.base.Parallel;
import org.seismoj.base.Version;
import org.seismoj.report.figure.Drawing;
import org.seismoj.report.figure.Figure;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.html.Report;

/** Writes one recording's results into its folder. */
public final class ResultFolder {
  private static final int FORMAT_VERSION = 1;
  private static final String REPORT = "report.html";
  private static final String AVERAGE_PNG = "average.png";
  private static final String AVERAGE_SVG = "average.svg";
  private static final String SEGMENT_AVERAGES = "segment-averages.csv";

  /** The files that only some runs write. */
  private static final List<String> OPTIONAL_FILES =
      List.of(REPORT, AVERAGE_PNG, AVERAGE_SVG, SEGMENT_AVERAGES);

  private ResultFolder() {}

  /**
   * Writes the tables, {@code settings.json} and, unless the settings say otherwise, the figures
   * and the report. Each file is written atomically, and those of an earlier run that this one does
   * not have are removed.
   *
   * @return warnings about the writing: that figures cannot be drawn on this machine
   * @throws InputException if a file cannot be written, or would replace an input
   */
  public static List<String> write(Analysis analysis, Path folder) {
    boolean illustrated = analysis.settings().get(Options.FIGURES);
    // The slowest come first, so that the cores finish together.
    var files = new LinkedHashMap<String, AtomicFile.Content>();
    if (illustrated) files.putAll(illustrations(analysis));
    files.put("settings.json", out -> out.write(utf8(settings(analysis))));
    tables(analysis).forEach((name, table) -> files.put(name, out -> Csv.write(out, table)));
    var inputs = new Inputs(analysis.inputs());
    files.keySet().forEach(name -> inputs.protect(folder.resolve(name)));
    for (String name : OPTIONAL_FILES) {
      if (!files.containsKey(name)) remove(folder.resolve(name), analysis.inputs());
    }
    List<Map.Entry<String, AtomicFile.Content>> all = List.copyOf(files.entrySet());
    Parallel.forEach(
        "Writing results",
        all.size(),
        analysis.progress(),
        i -> AtomicFile.write(folder.resolve(all.get(i).getKey()), all.get(i).getValue()));
    return illustrated ? Drawing.obstacle().stream().toList() : List.of();
  }

  private static Map<String, AtomicFile.Content> illustrations(Analysis analysis) {
    var files = new LinkedHashMap<String, AtomicFile.Content>();
    files.put(REPORT, out -> out.write(utf8(Report.of(analysis))));
    if (Drawing.obstacle().isPresent()) return files;
    Optional<Figure> average = FigureKind.AVERAGE.of(analysis).figure();
    if (average.isPresent()) {
      files.put(AVERAGE_PNG, average.get()::writePng);
      files.put(AVERAGE_SVG, average.get()::writeSvg);
    }
    return files;
  }

  /** Removes an earlier result, unless it is one of the inputs now. */
  private static void remove(Path file, List<Path> inputs) {
    try {
      if (!Files.isRegularFile(file)) return;
      for (Path input : inputs) {
        if (Files.exists(input) && Files.isSameFile(file, input)) return;
      }
      Files.delete(file);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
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
    tables.put("averages.csv", AverageTable.ofGroups(analysis.groupAverages()));
    if (analysis.settings().get(Options.SEGMENT_AVERAGES)) {
      tables.put(SEGMENT_AVERAGES, AverageTable.ofSegments(new SegmentAverages(analysis)));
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
