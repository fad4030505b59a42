package org.seismoj.fiji.session;

import ij.IJ;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;

/** Runs long work with ImageJ's progress bar, and lets Escape cancel it. */
public final class Work {
  private static final AtomicInteger RUNNING = new AtomicInteger();
  private static final AtomicInteger PROTECTED = new AtomicInteger();

  private static final AtomicReference<String> OUTCOME = new AtomicReference<>("");

  /** What every session's analysis reports to. */
  public static final Progress PROGRESS = Work::report;

  /** One thread, so that the user's actions take effect in their order. */
  private static final Executor QUEUE =
      Executors.newSingleThreadExecutor(
          task -> {
            var thread = new Thread(task, "SeismoJ");
            thread.setDaemon(true);
            return thread;
          });

  private Work() {}

  /**
   * Runs work on the calling thread, which must not be the event thread.
   *
   * @throws CancelledException if the user presses Escape
   */
  public static void run(Runnable work) {
    get(
        () -> {
          work.run();
          return true;
        });
  }

  /** Like {@link #run}, for work with a result. */
  public static <T> T get(Supplier<T> work) {
    if (RUNNING.getAndIncrement() == 0) IJ.resetEscape();
    try {
      return work.get();
    } finally {
      if (RUNNING.decrementAndGet() == 0 && Screen.hasDisplay()) {
        IJ.showProgress(1.0);
        IJ.showStatus(OUTCOME.getAndSet(""));
      }
    }
  }

  /** Queues work and returns at once. A failure is shown to the user; the future never fails. */
  public static CompletableFuture<Void> submit(Runnable work) {
    return CompletableFuture.runAsync(
        () -> {
          try {
            run(work);
          } catch (CancelledException e) {
            IJ.showStatus("Cancelled");
          } catch (InputException e) {
            IJ.error("SeismoJ", e.getMessage());
          } catch (RuntimeException | OutOfMemoryError e) {
            IJ.handleException(e);
          }
        },
        QUEUE);
  }

  /** Leaves a text in the status bar when the running work has ended. */
  public static void conclude(String outcome) {
    OUTCOME.set(outcome);
  }

  /** Runs work that must end, such as restoring the windows after a cancelled change. */
  static void withoutCancelling(Runnable work) {
    PROTECTED.incrementAndGet();
    try {
      work.run();
    } finally {
      PROTECTED.decrementAndGet();
    }
  }

  private static void report(String stage, double fraction) {
    if (RUNNING.get() == 0 || !Screen.hasDisplay()) return;
    if (IJ.escapePressed() && PROTECTED.get() == 0) throw new CancelledException();
    IJ.showStatus(fraction < 1 ? stage + "... (Esc cancels)" : "");
    IJ.showProgress(fraction);
  }
}
