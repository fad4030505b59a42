package org.seismoj.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.Inputs;
import org.seismoj.base.Progress;
import org.seismoj.report.Summary;
import org.seismoj.settings.Settings;
import org.seismoj.tabular.Csv;

/** Analyses a list of files with the same options, and no statistics. */
public final class Batch {

  private Batch() {}

  /**
   * Writes each recording's folder and the summary under {@code out}. A recording that fails gets
   * its row and its reason, and the rest go on.
   *
   * @param messages is told each failure and warning, as a line that names its recording
   */
  public static Tally run(
      List<Path> files,
      Map<String, String> options,
      Path out,
      Progress progress,
      Consumer<String> messages) {
    Examples.check(options);
    var inputs =
        new Inputs(Stream.concat(files.stream(), Settings.filesIn(options).stream()).toList());
    Path summary = inputs.protect(out.resolve(Summary.FILE));
    AtomicFile.remove(summary);
    List<Job> jobs = Job.of(files, options);
    var saved = new SavedFiles(jobs, out, false);
    var examples = new Examples(jobs, saved);
    var runner =
        new Runner(jobs.stream().map(List::of).toList(), out, examples, saved, inputs, progress);
    Tally tally = Tally.of(runner.run(messages), List.of());
    Csv.write(summary, tally.summary());
    return tally;
  }
}
