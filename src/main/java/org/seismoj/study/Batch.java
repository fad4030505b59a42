package org.seismoj.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.seismoj.analysis.Analysis;
import org.seismoj.base.InputException;
import org.seismoj.base.Inputs;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.io.RecordingFiles;
import org.seismoj.report.Csv;
import org.seismoj.report.ResultFolder;
import org.seismoj.report.Summary;

/** Analyses a list of files with the same options. */
public final class Batch {
  private Batch() {}

  /**
   * Writes each recording's folder and {@code summary.csv} under {@code out}. A recording that
   * fails gets its row and its reason, and the rest go on.
   *
   * @param messages is told each failure and warning, as a line that names its recording
   * @return how many failed
   */
  public static int run(
      List<Path> files,
      Map<String, String> options,
      Path out,
      Progress progress,
      Consumer<String> messages) {
    Path summary = new Inputs(files).protect(out.resolve("summary.csv"));
    List<Map<String, String>> rows =
        Parallel.map(
            "Analysing",
            files.size(),
            Progress.NONE,
            i -> {
              String name = RecordingFiles.nameOf(files.get(i));
              try {
                Analysis analysis = Analysis.open(files.get(i), options, progress).named(name);
                Map<String, String> row = Summary.of(analysis);
                ResultFolder.write(analysis, out.resolve(name));
                analysis
                    .messages()
                    .warnings()
                    .forEach(warning -> messages.accept(name + ": " + warning));
                return row;
              } catch (InputException e) {
                messages.accept(String.valueOf(e.getMessage()));
                return Summary.failed(name, String.valueOf(e.getMessage()));
              }
            });
    Csv.write(summary, Summary.table(rows, List.of()));
    return (int) rows.stream().filter(row -> "failed".equals(row.get("status"))).count();
  }
}
