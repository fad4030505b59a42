package org.seismoj.fiji.session;

import ij.IJ;
import ij.Macro;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;

/** Runs long work with ImageJ's progress bar, and lets Escape cancel it. */
public final class Work {
  private static final AtomicInteger RUNNING = new AtomicInteger();
  private static final AtomicInteger PROTECTED = new AtomicInteger();

  /** So many of the running works are studies. */
  private static final AtomicInteger STUDIES = new AtomicInteger();

  /** An Escape that was kept from ImageJ, and so from the studies. */
  private static volatile boolean escapedInWindow;

  private static final AtomicReference<String> OUTCOME = new AtomicReference<>("");

  /** What every session's analysis reports to. */
  public static final Progress PROGRESS = Work::report;

  /** One thread, so that the user's actions take effect in their order. */
  private static final Executor QUEUE = daemon("SeismoJ");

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
    int others = RUNNING.getAndIncrement();
    if (others == 0) IJ.resetEscape();
    if (others == STUDIES.get()) escapedInWindow = false;
    try {
      return work.get();
    } finally {
      if (RUNNING.decrementAndGet() == 0 && Screen.hasDisplay()) {
        IJ.showProgress(1.0);
        IJ.showStatus(OUTCOME.getAndSet(""));
      }
    }
  }

  /** Within {@link #run}, does work that belongs to no window, and that none of them cancels. */
  public static <T> T study(Function<Progress, T> work) {
    STUDIES.incrementAndGet();
    try {
      return work.apply(
          (stage, part) -> show(IJ.escapePressed(), stage + "... (Esc here cancels)", part));
    } finally {
      STUDIES.decrementAndGet();
    }
  }

  /**
   * Takes an Escape in a recording's window, which cancels the work on recordings.
   *
   * @return whether ImageJ may have the key too, to end a macro; not while a study runs
   */
  public static boolean escapeInWindow() {
    escapedInWindow = true;
    return STUDIES.get() == 0;
  }

  /** Queues work and returns at once. A failure is shown to the user; the future never fails. */
  public static CompletableFuture<Void> submit(Runnable work) {
    return CompletableFuture.runAsync(
        () -> reporting(() -> run(work), cause -> IJ.error("SeismoJ", cause)), QUEUE);
  }

  /** Runs work, and puts any failure into words. Cancelling also ends a calling macro. */
  public static void reporting(Runnable work, Consumer<String> failure) {
    try {
      work.run();
    } catch (CancelledException e) {
      IJ.showStatus("Cancelled");
      if (!Screen.isInteractive()) Macro.abort();
    } catch (InputException e) {
      failure.accept(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      failure.accept(
          "out of memory; close some windows, or raise the limit under Edit > Options > Memory & Threads");
    } catch (RuntimeException e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) throw e;
      IJ.handleException(e);
      failure.accept("stopped by a fault in SeismoJ: " + e);
    }
  }

  /** A thread that does not keep ImageJ from quitting. */
  public static Executor daemon(String name) {
    return Executors.newSingleThreadExecutor(
        task -> {
          var thread = new Thread(task, name);
          thread.setDaemon(true);
          return thread;
        });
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
    if (RUNNING.get() == STUDIES.get()) return;
    boolean escaped = escapedInWindow || IJ.escapePressed();
    show(escaped && PROTECTED.get() == 0, stage + "... (Esc cancels)", fraction);
  }

  private static void show(boolean cancels, String status, double fraction) {
    if (!Screen.hasDisplay()) return;
    if (cancels) throw new CancelledException();
    IJ.showStatus(fraction < 1 ? status : "");
    IJ.showProgress(fraction);
  }
}
