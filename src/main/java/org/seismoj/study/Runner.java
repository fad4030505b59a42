package org.seismoj.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.base.Inputs;
import org.seismoj.base.Message;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.report.ResultFolder;

/**
 * Analyses recordings into their folders. One that fails gets its reason, and the rest go on.
 *
 * @param saved a study's saved analyses; only its results get a {@link Receipt} and are kept
 * @param inputs the files of the whole run, which no result may replace
 */
record Runner(
    List<Job> jobs, Path out, @Nullable SavedFiles saved, Inputs inputs, Progress progress) {

  /** {@code messages} is told each failure and new warning, as a line that names its recording. */
  List<Outcome> run(Consumer<String> messages) {
    var done = new AtomicInteger();
    Progress overall =
        jobs.size() == 1
            ? progress
            : (stage, fraction) ->
                progress.update(
                    done + " of " + jobs.size() + " recordings", done.get() / (double) jobs.size());
    var workers = new Workers(job -> attempt(job, overall));
    return Parallel.mapOnOwnThreads(
        jobs.size(),
        i -> {
          Outcome outcome = workers.run(jobs.get(i));
          if (!outcome.isOk()) messages.accept(outcome.text("message"));
          if (!outcome.reused()) {
            outcome.warnings().forEach(w -> messages.accept(outcome.job().name() + ": " + w));
          }
          done.incrementAndGet();
          overall.update("Done", 1);
          return outcome;
        });
  }

  private Outcome attempt(Job job, Progress overall) {
    Path folder = out.resolve(job.folder());
    String fileName = String.valueOf(job.file().getFileName());
    try {
      return analyse(job, folder, overall);
    } catch (CancelledException e) {
      throw e;
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      return failed(job, folder, message.contains(fileName) ? message : fileName + ": " + message);
    } catch (RuntimeException | InternalError e) {
      // Reading a mapped file that has shrunk or gone gives an InternalError.
      StackTraceElement[] trace = e.getStackTrace();
      String fault =
          ": SeismoJ met a fault of its own, or the file changed as it was read; please report this: ";
      return failed(
          job, folder, fileName + fault + e + (trace.length > 0 ? " at " + trace[0] : ""));
    }
  }

  private Outcome analyse(Job job, Path folder, Progress overall) {
    Analysis analysis =
        saved != null
            ? saved.open(job, overall)
            : Analysis.open(job.file(), job.options(), overall).named(job.name());
    try {
      return analyse(job, analysis, folder);
    } finally {
      analysis.recording().close();
    }
  }

  private Outcome analyse(Job job, Analysis analysis, Path folder) {
    boolean ofStudy = saved != null;
    Optional<Outcome> earlier = ofStudy ? Receipt.redeem(job, analysis, folder) : Optional.empty();
    if (earlier.isPresent()) return earlier.get();
    inputs.protect(folder);
    ResultFolder.filesIn(folder).forEach(inputs::protect);
    Receipt.revoke(folder);
    List<String> undrawn =
        ofStudy
            ? ResultFolder.write(analysis, folder, ResultFolder.THUMBNAIL)
            : ResultFolder.write(analysis, folder);
    Outcome outcome =
        Outcome.of(job, analysis, undrawn.stream().map(Message.Kind.NO_FIGURES::warning).toList());
    if (ofStudy) Receipt.write(outcome, analysis, folder);
    return outcome;
  }

  /** An earlier run's results must not pass for this one's. */
  private Outcome failed(Job job, Path folder, String message) {
    try {
      if (!inputs.contains(folder)) {
        ResultFolder.clear(folder, inputs);
        Receipt.revoke(folder);
      }
      return Outcome.failed(job, message);
    } catch (InputException e) {
      return Outcome.failed(
          job, message + " Its earlier results could not be removed: " + e.getMessage());
    }
  }
}
