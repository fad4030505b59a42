package org.seismoj.fiji.view.window;

import ij.IJ;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;

/** Draws off the event thread. Requests that come faster than it draws are served as one. */
public final class Redrawer {
  private static final Executor THREAD = daemon("SeismoJ drawing");

  private final AtomicBoolean waiting = new AtomicBoolean();
  private final Runnable draw;

  public Redrawer(Runnable draw) {
    this.draw = draw;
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

  public void request() {
    if (waiting.getAndSet(true)) return;
    THREAD.execute(
        () -> {
          waiting.set(false);
          try {
            draw.run();
          } catch (CancelledException | InputException e) {
            IJ.showStatus(Objects.requireNonNullElse(e.getMessage(), "Cancelled"));
          }
        });
  }
}
