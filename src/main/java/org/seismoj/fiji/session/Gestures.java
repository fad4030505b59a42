package org.seismoj.fiji.session;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.YesNoCancelDialog;
import ij.io.SaveDialog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.seismoj.base.InputException;
import org.seismoj.base.Words;
import org.seismoj.edit.Edit;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;

/**
 * What the mouse and the keys do to a session. Each action returns at once, is done by {@link
 * Work#submit}, and is written down by the Recorder as its command.
 */
public final class Gestures {
  private Gestures() {}

  public static CompletableFuture<Void> apply(Session session, Edit edit) {
    return perform(MacroCall.of(edit), () -> session.byHand(() -> session.apply(edit)));
  }

  /** Several corrections, after which the windows follow only once. */
  public static CompletableFuture<Void> applyAll(Session session, List<Edit> edits) {
    return Work.submit(
        () -> {
          session.byHand(() -> session.applyAll(edits));
          edits.forEach(edit -> MacroCall.of(edit).record());
        });
  }

  public static CompletableFuture<Void> undo(Session session) {
    return Work.submit(() -> session.byHand(() -> step(session.canUndo(), "Undo", session::undo)));
  }

  public static CompletableFuture<Void> redo(Session session) {
    return Work.submit(() -> session.byHand(() -> step(session.canRedo(), "Redo", session::redo)));
  }

  /** Changes options of the channels or the stretch. */
  public static CompletableFuture<Void> choose(Session session, Option<?> option, String value) {
    MacroCall call = MacroCall.of("SCG Choose Channels...").with(option.key(), value);
    return perform(call, () -> session.byHand(() -> session.set(call.keys())));
  }

  /** Turns the SCG upside down. */
  public static CompletableFuture<Void> flip(Session session) {
    Analysis analysis = session.analysis();
    boolean flipped =
        analysis.settings().find(Options.FLIP_SCG).orElse(analysis.sensors().scgFlipped());
    return choose(session, Options.FLIP_SCG, String.valueOf(!flipped));
  }

  /** Saves where the session was saved before, or else beside its recording. */
  public static CompletableFuture<Void> save(Session session) {
    return Work.submit(() -> saveNow(session));
  }

  /** Does what a command would do, and records the command if that succeeds. */
  public static CompletableFuture<Void> perform(MacroCall call, Runnable work) {
    return Work.submit(() -> call.recordAfter(work));
  }

  /**
   * Whether an image's window may close. For the last window of a session with unsaved work, this
   * offers to save them, and waits for the answer. A macro is never asked.
   */
  public static boolean mayClose(ImagePlus image) {
    return Session.of(image)
        .filter(session -> session.views().size() == 1)
        .map(Gestures::mayClose)
        .orElse(true);
  }

  /** Like {@link #mayClose(ImagePlus)}, for all of a session's windows at once. */
  public static boolean mayClose(Session session) {
    if (!session.hasUnsavedWork() || !Screen.isInteractive()) return true;
    String corrections = session.analysis().corrections().describe();
    String text =
        Words.fill(
            "Save your work on {}?\n({})",
            session.title(),
            corrections.isEmpty() ? "settings or verdict" : corrections);
    var question = new YesNoCancelDialog(IJ.getInstance(), "SeismoJ", text, "Save", "Don't Save");
    return !question.cancelPressed() && (!question.yesPressed() || saveNow(session));
  }

  /** Asks for a place only if the usual one holds other work, or cannot be written. */
  private static boolean saveNow(Session session) {
    if (session.savesItself()) {
      Work.conclude("A review saves each change as it is made");
      return true;
    }
    Analysis analysis = session.analysis();
    String name = analysis.name() + SavedAnalysis.ENDING;
    Optional<Path> beside =
        analysis.file().map(RecordingFiles::placeOf).map(p -> p.resolveSibling(name));
    Optional<Path> usual = session.file().or(() -> beside.filter(Files::notExists));
    if (usual.isPresent() && saveAs(session, usual.get())) return true;
    String folder = beside.map(Path::getParent).map(Path::toString).orElse(null);
    var dialog = new SaveDialog("Save Analysis", folder, name, SavedAnalysis.ENDING);
    return dialog.getFileName() != null
        && saveAs(session, Path.of(dialog.getDirectory(), dialog.getFileName()));
  }

  private static boolean saveAs(Session session, Path place) {
    try {
      Path file = session.save(place);
      MacroCall.of("SCG Save Analysis...").with("save", file.toString()).record();
      Work.conclude("Saved " + file);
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
