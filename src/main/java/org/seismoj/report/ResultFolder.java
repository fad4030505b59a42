package org.seismoj.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.base.Inputs;
import org.seismoj.base.Parallel;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Drawing;
import org.seismoj.plot.Figure;
import org.seismoj.report.figure.AverageFigure;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.Focus;
import org.seismoj.report.html.Report;
import org.seismoj.settings.Options;
import org.seismoj.tabular.Csv;
import org.seismoj.tabular.Table;

/** Writes one recording's results into its folder. */
public final class ResultFolder {
  public static final String REPORT = "report.html";
  public static final String THUMBNAIL = "thumbnail.svg";

  private static final String SETTINGS = "settings.json";
  private static final String AVERAGE_PNG = "average.png";
  private static final String AVERAGE_SVG = "average.svg";
  private static final String SEGMENT_AVERAGES = "segment-averages.csv";

  /** Where files are gathered until all are written. */
  private static final String STAGING = ".partial";

  /** The tables by file name, the largest first. */
  public static final Map<String, Function<Analysis, Table>> TABLES = declareTables();

  private ResultFolder() {}

  /**
   * Writes the tables, {@code settings.json} and, unless the settings say otherwise, the figures
   * and the report. An earlier result is replaced as a whole, and only once every new file is
   * written.
   *
   * @param extras further files: the {@link #THUMBNAIL} for a study, or the {@link Summary#FILE}
   * @return warnings about the writing: that figures cannot be drawn on this machine
   * @throws InputException if a file cannot be written, or would replace an input
   */
  public static List<String> write(Analysis analysis, Path folder, String... extras) {
    analysis.computeAll();
    boolean illustrated = analysis.settings().get(Options.FIGURES);
    // The slowest come first, so that the cores finish together.
    var files = new LinkedHashMap<String, AtomicFile.Content>();
    if (illustrated) files.putAll(illustrations(analysis, List.of(extras).contains(THUMBNAIL)));
    TABLES.forEach((name, table) -> files.put(name, out -> Csv.write(out, table.apply(analysis))));
    if (!analysis.settings().get(Options.SEGMENT_AVERAGES)) files.remove(SEGMENT_AVERAGES);
    files.put(
        SETTINGS, out -> out.write(SettingsFile.of(analysis).getBytes(StandardCharsets.UTF_8)));
    if (List.of(extras).contains(Summary.FILE)) {
      files.put(Summary.FILE, out -> Csv.write(out, Summary.of(analysis).table()));
    }
    var inputs = new Inputs(analysis.inputs());
    List<String> names = List.copyOf(files.keySet());
    names.forEach(name -> inputs.protect(folder.resolve(name)));
    Path staging = folder.resolve(STAGING);
    try {
      List<AtomicFile.Content> contents = List.copyOf(files.values());
      IntConsumer write = i -> AtomicFile.write(staging.resolve(names.get(i)), contents.get(i));
      Parallel.forEach("Writing results", names.size(), analysis.progress(), write);
      clear(folder, inputs);
      for (String name : names) {
        Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    } finally {
      removeStaging(staging);
    }
    return illustrated ? Drawing.obstacle().stream().toList() : List.of();
  }

  /** The result files that a folder holds. */
  public static List<Path> filesIn(Path folder) {
    return Stream.concat(
            TABLES.keySet().stream(),
            Stream.of(SETTINGS, REPORT, AVERAGE_PNG, AVERAGE_SVG, THUMBNAIL, Summary.FILE))
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .toList();
  }

  /**
   * Removes an earlier result. Other files stay, as do inputs, and all in a folder that holds no
   * result.
   */
  public static void clear(Path folder, Inputs inputs) {
    if (!Files.exists(folder.resolve(SETTINGS))) return;
    filesIn(folder).stream().filter(file -> !inputs.contains(file)).forEach(AtomicFile::remove);
  }

  private static Map<String, AtomicFile.Content> illustrations(
      Analysis analysis, boolean thumbnail) {
    var files = new LinkedHashMap<String, AtomicFile.Content>();
    files.put(REPORT, out -> out.write(Report.of(analysis).getBytes(StandardCharsets.UTF_8)));
    Figure average = FigureKind.AVERAGE.find(analysis, Focus.DEFAULT).orElse(null);
    if (average == null) return files;
    files.put(AVERAGE_PNG, average::writePng);
    files.put(AVERAGE_SVG, average::writeSvg);
    if (thumbnail) files.put(THUMBNAIL, AverageFigure.thumbnail(analysis)::writeSvg);
    return files;
  }

  /** Also removes what a run that was killed has left there. */
  private static void removeStaging(Path staging) {
    if (!Files.isDirectory(staging)) return;
    try (Stream<Path> left = Files.list(staging)) {
      left.forEach(AtomicFile::remove);
    } catch (IOException e) {
      throw InputException.of(staging, e);
    }
    AtomicFile.remove(staging);
  }

  private static Map<String, Function<Analysis, Table>> declareTables() {
    var tables = new LinkedHashMap<String, Function<Analysis, Table>>();
    tables.put("beats.csv", BeatTable::of);
    tables.put("average.csv", analysis -> AverageTable.of(analysis.average()));
    tables.put("channels.csv", AverageTable::ofChannels);
    tables.put("averages.csv", AverageTable::ofGroups);
    tables.put("segments.csv", DayTables::segments);
    tables.put(SEGMENT_AVERAGES, AverageTable::ofSegments);
    tables.put("circadian.csv", DayTables::circadian);
    tables.put("variability.csv", RhythmTables::variability);
    tables.put("breathing.csv", RhythmTables::breathing);
    tables.put("classes.csv", DayTables::classes);
    tables.put("still-hours.csv", DayTables::stillHours);
    tables.put("still-runs.csv", DayTables::stillRuns);
    return Collections.unmodifiableMap(tables);
  }
}
