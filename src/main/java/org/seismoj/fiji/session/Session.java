package org.seismoj.fiji.session;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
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
  private final @Nullable Function<Analysis, Path> keeper;
  private volatile List<Object> saved;
  private volatile @Nullable Path file;
  private volatile @Nullable String title;
  private volatile TimeRanges.@Nullable Range selection;

  /** A session of an analysis that reports to {@link Work#PROGRESS}. */
  public Session(Analysis analysis) {
    this(analysis, null);
    OpenFiles.closeUnused();
  }

  /**
   * A session that a {@code keeper} saves after every change, telling where. A change that cannot
   * be saved fails. Whoever makes such a session closes its recording.
   */
  public Session(Analysis analysis, @Nullable Function<Analysis, Path> keeper) {
    this.analysis = analysis;
    this.keeper = keeper;
    saved = workIn(analysis);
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

  /** What its windows' titles begin with: its name, numbered if another open session has that. */
  public String title() {
    String known = title;
    if (known != null) return known;
    List<@Nullable String> taken = new ArrayList<>();
    Sessions.all().forEach(other -> taken.add(other.title));
    String free = analysis.name();
    for (int number = 2; taken.contains(free); number++) free = analysis.name() + "-" + number;
    title = free;
    return free;
  }

  /**
   * Makes a view one of this session's until its image is closed. The image must be shown already.
   */
  public void add(View view) {
    view.image().setProperty(PROPERTY, this);
    views.add(view);
    if (keeper == null) OpenFiles.hold(this, analysis.recording());
  }

  /** Lets go of a view whose image goes on to show something else. */
  public void remove(View view) {
    views.remove(view);
    view.image().setProperty(PROPERTY, null);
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

  public void apply(Edit edit) {
    applyAll(List.of(edit));
  }

  synchronized void applyAll(List<Edit> edits) {
    Analysis changed = analysis;
    for (Edit edit : edits) changed = changed.corrected(edit);
    change(changed);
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

  /** Whether its settings or corrections differ from those that it was opened or saved with. */
  public boolean hasUnsavedWork() {
    return !workIn(analysis).equals(saved);
  }

  public boolean savesItself() {
    return keeper != null;
  }

  /** The saved analysis that it was opened from, or last saved as. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public void openedFrom(Path savedAnalysis) {
    file = savedAnalysis.toAbsolutePath();
  }

  /** Saves the analysis with the state of its windows, and returns the file written. */
  public Path save(Path path) {
    Analysis current = analysis;
    var windows = new HashMap<String, String>();
    views().forEach(view -> view.remember(windows));
    Path written = SavedAnalysis.save(current, path, windows);
    file = written;
    saved = workIn(current);
    views().forEach(view -> view.image().repaintWindow());
    return written;
  }

  /** Closes all its images, without asking. */
  public void close() {
    saved = workIn(analysis);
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
    if (keeper == null) {
      if (!views.isEmpty()) OpenFiles.hold(this, shown.recording());
    } else if (hasUnsavedWork()) {
      file = keeper.apply(shown);
      saved = workIn(shown);
    }
    views().forEach(view -> view.refresh(shown));
  }

  /** What a saved analysis keeps of it. */
  private static List<Object> workIn(Analysis analysis) {
    var settings = new HashMap<>(analysis.settings().given());
    Options.in(Option.Group.OUTPUT).forEach(option -> settings.remove(option.key()));
    return List.of(settings, analysis.corrections());
  }
}
