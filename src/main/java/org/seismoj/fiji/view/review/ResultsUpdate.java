package org.seismoj.fiji.view.review;

import ij.IJ;
import ij.plugin.BrowserLauncher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.seismoj.base.Progress;
import org.seismoj.fiji.session.Work;
import org.seismoj.study.Study;
import org.seismoj.study.Tally;

/** Brings a study's tables, statistics and report up to date, while the review goes on. */
final class ResultsUpdate {
  private static final Executor THREAD = Work.daemon("SeismoJ study");

  private final Study study;
  private final Path report;
  private final Runnable changed;
  private final AtomicBoolean running = new AtomicBoolean();
  private volatile boolean outdated;
  private volatile String state = "";

  /** {@code changed} is told whenever there is something new to show. */
  ResultsUpdate(Study study, Path out, Runnable changed) {
    this.study = study;
    this.changed = changed;
    report = out.resolve(Study.REPORT).toAbsolutePath();
  }

  void outdate() {
    outdated = true;
  }

  boolean isRunning() {
    return running.get();
  }

  /** For the status line; empty if nothing has happened yet. */
  String state() {
    return outdated && !isRunning() ? "Saved. Update the results when you are done." : state;
  }

  /** Returns at once. Only recordings that have changed are analysed again. */
  void start() {
    if (running.getAndSet(true)) return;
    outdated = false;
    tell("Updating the results…");
    THREAD.execute(
        () -> {
          String outcome = "The results were not updated.";
          var tally = new AtomicReference<Tally>();
          try {
            Work.reporting(
                () -> Work.run(() -> tally.set(Work.study(this::run))),
                cause -> IJ.error("SeismoJ", cause));
            if (tally.get() != null) {
              outcome = "The results are up to date: " + tally.get().sentence() + ".";
            }
          } finally {
            running.set(false);
            tell(outcome);
          }
        });
  }

  /** Shows the report in the browser, and tells what there is to say. */
  String openReport() {
    if (!Files.exists(report)) return "There is no report yet: press Update results.";
    new BrowserLauncher().run(report.toUri().toString());
    return outdated
        ? "The report lacks the latest changes: press Update results."
        : report.toString();
  }

  /** The report has all messages; a Log window would take the keys from the review. */
  private Tally run(Progress progress) {
    return study.run(
        (stage, part) -> {
          progress.update(stage, part);
          tell("Updating the results: " + Math.round(100 * part) + " %");
        },
        message -> {});
  }

  private void tell(String text) {
    state = text;
    changed.run();
  }
}
