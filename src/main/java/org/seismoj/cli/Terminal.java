package org.seismoj.cli;

import java.io.PrintStream;
import org.seismoj.base.Progress;

/** Where a command's output, messages and progress go. A bar is drawn only for a person. */
final class Terminal implements Progress {
  private static final int BAR = 30;
  private static final long REDRAW_NS = 100_000_000;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive = Boolean.getBoolean("seismoj.terminal");
  private long drawnAt = System.nanoTime();
  private int drawnWidth;

  Terminal(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  PrintStream out() {
    return out;
  }

  synchronized void message(String line) {
    endProgress();
    err.println(line);
  }

  @Override
  public synchronized void update(String stage, double fraction) {
    if (!interactive || System.nanoTime() - drawnAt < REDRAW_NS) return;
    int done = (int) Math.round(BAR * Math.max(0, Math.min(1, fraction)));
    String line = "[" + "#".repeat(done) + " ".repeat(BAR - done) + "] " + stage;
    err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
    err.flush();
    drawnWidth = line.length();
    drawnAt = System.nanoTime();
  }

  /** Wipes the bar. */
  synchronized void endProgress() {
    if (drawnWidth > 0) err.print("\r" + " ".repeat(drawnWidth) + "\r");
    drawnWidth = 0;
  }
}
