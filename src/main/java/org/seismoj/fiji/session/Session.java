package org.seismoj.fiji.session;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.signal.TimeRanges;

/**
 * An open recording: the one mutable holder of its {@link Analysis}. Only its images refer to it,
 * so it is gone when the last of them is closed.
 *
 * <p>The methods that change it compute on the calling thread, which must not be the event thread;
 * {@link Gestures} has their twins for the mouse. A change that fails or is cancelled leaves the
 * session as it was.
 */
public final class Session {
  private static final String PROPERTY = "org.seismoj.session";

  private final List<View> views = new CopyOnWriteArrayList<>();
  private final Deque<Edit> undone = new ConcurrentLinkedDeque<>();
  private volatile Analysis analysis;
  private volatile Corrections saved;
  private volatile TimeRanges.@Nullable Range selection;

  /** A session of an analysis that reports to {@link Work#PROGRESS}. */
  public Session(Analysis analysis) {
    this.analysis = analysis;
    saved = analysis.corrections();
    OpenFiles.closeUnused();
  }

  /** The session that an image belongs to. */
  public static Optional<Session> of(@Nullable ImagePlus image) {
    return image != null && image.getProperty(PROPERTY) instanceof Session session
        ? Optional.of(session)
        : Optional.empty();
  }

  public Analysis analysis() {
    return analysis;
  }

  /**
   * Makes a view one of this session's until its image is closed. The image must be shown already.
   */
  public void add(View view) {
    view.image().setProperty(PROPERTY, this);
    views.add(view);
    OpenFiles.hold(this, analysis.recording());
  }

  /** The views that are still open, oldest first. */
  public List<View> views() {
    views.removeIf(view -> !Screen.isOpen(view.image()));
    return List.copyOf(views);
  }

  /** The open views of one kind, oldest first. */
  public <V> List<V> views(Class<V> kind) {
    return views().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The stretch that the user has marked. Dialogs offer it; macros never see it. */
  public Optional<TimeRanges.Range> selection() {
    return Optional.ofNullable(selection);
  }

  public void select(TimeRanges.@Nullable Range range) {
    selection = range;
  }

  /** Changes some options, by key, and takes up what has changed in the files that they name. */
  public synchronized void set(Map<String, String> options) {
    Analysis changed = analysis.with(analysis.settings().with(options));
    if (!changed.equals(analysis)) change(changed);
  }

  /**
   * Changes some options, and does a step with them. If the step fails, they are as before; the
   * corrections that the mouse has made meanwhile stay.
   */
  public void withSettings(Map<String, String> options, Runnable step) {
    Analysis before = analysis;
    set(options);
    try {
      step.run();
    } catch (InputException | CancelledException e) {
      if (!options.isEmpty()) restoreSettings(before);
      throw e;
    }
  }

  private synchronized void restoreSettings(Analysis before) {
    Corrections now = analysis.corrections();
    Work.withoutCancelling(
        () -> show(now.equals(before.corrections()) ? before : before.with(now)));
  }

  /**
   * Makes a change by hand, which the Escape that cancels a running command must not take along.
   */
  synchronized void byHand(Runnable change) {
    Work.withoutCancelling(change);
  }

  public synchronized void apply(Edit edit) {
    change(analysis.corrected(edit));
    undone.clear();
  }

  public boolean canUndo() {
    return !analysis.corrections().edits().isEmpty();
  }

  public boolean canRedo() {
    return !undone.isEmpty();
  }

  /** Takes back the newest correction, also one that was saved on an earlier day. */
  public synchronized void undo() {
    if (!canUndo()) throw new InputException(analysis.name() + " has no correction to undo");
    List<Edit> edits = analysis.corrections().edits();
    change(analysis.with(analysis.corrections().withoutLast()));
    undone.push(edits.get(edits.size() - 1));
  }

  public synchronized void redo() {
    Edit edit = undone.peek();
    if (edit == null) throw new InputException(analysis.name() + " has no correction to redo");
    change(analysis.with(analysis.corrections().plus(edit)));
    undone.pop();
  }

  public boolean hasUnsavedCorrections() {
    return !analysis.corrections().equals(saved);
  }

  /** Saves the analysis, and returns the file written. */
  public Path save(Path file) {
    Analysis current = analysis;
    Path written = SavedAnalysis.save(current, file);
    saved = current.corrections();
    return written;
  }

  /** Closes all its images, without asking. */
  public void close() {
    saved = analysis.corrections();
    for (View view : views()) {
      view.image().changes = false;
      view.image().close();
    }
    OpenFiles.closeUnused();
  }

  /** Whether its last image has been closed. */
  boolean isAbandoned() {
    return views().isEmpty();
  }

  private void change(Analysis changed) {
    Analysis before = analysis;
    try {
      show(changed);
    } catch (InputException | CancelledException e) {
      Work.withoutCancelling(() -> show(before));
      throw e;
    }
  }

  private void show(Analysis shown) {
    analysis = shown;
    if (!views.isEmpty()) OpenFiles.hold(this, shown.recording());
    views().forEach(view -> view.refresh(shown));
  }
}
