package org.seismoj.fiji.session;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.YesNoCancelDialog;
import ij.io.SaveDialog;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.seismoj.base.InputException;
import org.seismoj.edit.Edit;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;

/**
 * What the mouse and the keys do to a session. Each action returns at once, is done by {@link
 * Work#submit}, and is written down by the Recorder as its command.
 */
public final class Gestures {
  private Gestures() {}

  public static CompletableFuture<Void> apply(Session session, Edit edit) {
    return perform(MacroCall.of(edit), () -> session.byHand(() -> session.apply(edit)));
  }

  public static CompletableFuture<Void> undo(Session session) {
    return Work.submit(() -> session.byHand(() -> step(session.canUndo(), "Undo", session::undo)));
  }

  public static CompletableFuture<Void> redo(Session session) {
    return Work.submit(() -> session.byHand(() -> step(session.canRedo(), "Redo", session::redo)));
  }

  /** Does what a command would do, and records the command if that succeeds. */
  public static CompletableFuture<Void> perform(MacroCall call, Runnable work) {
    return Work.submit(() -> call.recordAfter(work));
  }

  /**
   * Whether an image's window may close. For the last window of a session with unsaved corrections,
   * this offers to save them, and waits for the answer. A macro is never asked.
   */
  public static boolean mayClose(ImagePlus image) {
    return Session.of(image)
        .filter(session -> session.views().size() == 1)
        .map(Gestures::mayClose)
        .orElse(true);
  }

  /** Like {@link #mayClose(ImagePlus)}, for all of a session's windows at once. */
  public static boolean mayClose(Session session) {
    if (!session.hasUnsavedCorrections() || !Screen.isInteractive()) return true;
    Analysis analysis = session.analysis();
    String corrections = analysis.corrections().describe();
    String text = "Save the corrections to " + analysis.name() + "?\n(" + corrections + ")";
    var question =
        new YesNoCancelDialog(IJ.getInstance(), "SeismoJ", text, "Save...", "Don't Save");
    return !question.cancelPressed() && (!question.yesPressed() || save(session));
  }

  private static boolean save(Session session) {
    Analysis analysis = session.analysis();
    String folder = analysis.file().map(Path::getParent).map(Path::toString).orElse(null);
    var dialog =
        new SaveDialog(
            "Save Analysis", folder, analysis.name() + SavedAnalysis.ENDING, SavedAnalysis.ENDING);
    if (dialog.getFileName() == null) return false;
    try {
      Path file = session.save(Path.of(dialog.getDirectory(), dialog.getFileName()));
      MacroCall.of("SCG Save Analysis...").with("save", file.toString()).record();
      return true;
    } catch (InputException e) {
      IJ.error("SeismoJ", e.getMessage());
      return false;
    }
  }

  private static void step(boolean possible, String name, Runnable step) {
    if (possible) {
      step.run();
      MacroCall.of("SCG " + name).record();
    } else {
      IJ.showStatus("Nothing to " + name.toLowerCase(Locale.ROOT));
    }
  }
}
