package org.seismoj.fiji.view.window;

import ij.IJ;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.fiji.session.Work;

/** Draws off the event thread. Requests that come faster than it draws are served as one. */
public final class Redrawer {
  private static final Executor THREAD = Work.daemon("SeismoJ drawing");

  private final AtomicBoolean waiting = new AtomicBoolean();
  private final Runnable draw;

  public Redrawer(Runnable draw) {
    this.draw = draw;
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
