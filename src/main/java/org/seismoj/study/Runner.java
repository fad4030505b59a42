package org.seismoj.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.base.Inputs;
import org.seismoj.base.Message;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.WaveSource;
import org.seismoj.report.ResultFolder;

/**
 * Analyses recordings into their folders. One that fails gets its reason, and the rest go on.
 *
 * @param saved if they apply, this is a study, whose results get a {@link Receipt} and are kept
 * @param inputs the files of the whole run, which no result may replace
 */
record Runner(
    List<List<Job>> groups,
    Path out,
    Examples examples,
    SavedFiles saved,
    Inputs inputs,
    Progress progress) {

  /**
   * Works through the groups side by side, and through each one's recordings in turn. {@code
   * messages} is told each failure and new warning, as a line that names its recording.
   */
  List<Outcome> run(Consumer<String> messages) {
    var done = new AtomicInteger();
    int count = groups.stream().mapToInt(List::size).sum();
    Progress overall =
        count == 1
            ? progress
            : (stage, fraction) ->
                progress.update(done + " of " + count + " recordings", done.get() / (double) count);
    var workers = new Workers();
    Consumer<Outcome> tell =
        outcome -> {
          if (!outcome.isOk()) messages.accept(outcome.text("message"));
          if (!outcome.reused()) {
            outcome.warnings().forEach(w -> messages.accept(outcome.job().name() + ": " + w));
          }
          done.incrementAndGet();
          overall.update("Done", 1);
        };
    return Parallel.mapOnOwnThreads(groups.size(), i -> run(groups.get(i), workers, overall, tell))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Outcome> run(
      List<Job> group, Workers workers, Progress overall, Consumer<Outcome> tell) {
    var outcomes = new ArrayList<Outcome>();
    Workers.Need need = workers.needOf(group);
    try (var open = new OpenAnalyses(group, need.keepsAll(), job -> saved.open(job, overall))) {
      for (Job job : group) {
        Outcome outcome = workers.run(job, need, () -> attempt(job, open, overall));
        open.finish(job);
        tell.accept(outcome);
        outcomes.add(outcome);
      }
    }
    return outcomes;
  }

  private Outcome attempt(Job job, OpenAnalyses open, Progress overall) {
    Path folder = out.resolve(job.folder());
    String fileName = String.valueOf(job.file().getFileName());
    try {
      WaveSource waves = examples.of(job, open.lender(overall));
      return analyse(job, open.open(job).following(waves), folder);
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

  private Outcome analyse(Job job, Analysis analysis, Path folder) {
    boolean ofStudy = saved.applies();
    Optional<Outcome> earlier = ofStudy ? Receipt.redeem(job, analysis, folder) : Optional.empty();
    if (earlier.isPresent()) return earlier.get();
    analysis.waveSource().prepare();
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
