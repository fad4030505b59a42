package org.seismoj.fiji.view.review;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.edit.Verdict;
import org.seismoj.fiji.session.MacroCall;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.View;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.figure.BeatZoom;
import org.seismoj.fiji.view.review.ReviewItem.Page;
import org.seismoj.fiji.view.window.Picture;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.report.figure.AverageFigure;
import org.seismoj.study.Study;
import org.seismoj.study.StudyReview;
import org.seismoj.study.StudyReview.Entry;

/**
 * The window of a review. It belongs to the session of the recording that it shows, so every
 * command acts on that, and each change is saved at once. The methods that change it compute, and
 * must not be called on the event thread.
 */
@SuppressWarnings("FutureReturnValueIgnored") // What fails ahead fails again when it is shown.
public final class ReviewView implements View, Picture.Painter<ReviewLayout> {
  static final Dimension SIZE = new Dimension(1500, 720);
  private static final String PROPERTY = "org.seismoj.review";

  /** A recording on show; without a page if it cannot be analysed. */
  record Shown(ReviewItem item, Optional<Page> page) {}

  private final String name;
  private final MacroCall call;
  private final StudyReview study;
  private final ReviewList list;
  private final ResultsUpdate results;
  private final Picture<ReviewLayout> picture;
  private final BeatZoom zoom;
  private volatile Shown shown;

  /** How many rows the user has scrolled the list from the recording on show. */
  private volatile int scrolled;

  /** The recording whose verdict led on to the one on show, while nothing else has been done. */
  private volatile @Nullable ReviewItem judged;

  /**
   * Orders a study's recordings. Nothing is shown before {@link #goTo}.
   *
   * @param call the command that opens this review, for the Recorder
   */
  public ReviewView(String name, Study whole, Path out, MacroCall call) {
    this.name = name;
    this.call = call;
    study = whole.review();
    picture = new Picture<>(name + " review", SIZE, this, () -> new ReviewCanvas(this));
    picture.setProperty(PROPERTY, this);
    zoom = new BeatZoom(picture::redrawSoon);
    results = new ResultsUpdate(whole, out, picture::updateWindow);
    list = Work.study(progress -> new ReviewList(study, this::saved, progress));
    shown = new Shown(list.items().get(0), Optional.empty());
  }

  /** The open reviews. */
  public static List<ReviewView> all() {
    return Screen.images().stream()
        .map(image -> image.getProperty(PROPERTY))
        .filter(ReviewView.class::isInstance)
        .map(ReviewView.class::cast)
        .toList();
  }

  public MacroCall call() {
    return call;
  }

  /**
   * Shows the window, with a recording or else the first that has no verdict.
   *
   * @throws InputException if the study has no recording of that name
   */
  public void goTo(Optional<String> recording) {
    Stream<ReviewItem> all = list.items().stream();
    ReviewItem item =
        recording.isEmpty()
            ? all.filter(i -> i.status().isOpen()).findFirst().orElse(list.items().get(0))
            : all.filter(i -> i.entry().name().equals(recording.get()))
                .findFirst()
                .orElseThrow(
                    () -> new InputException(name + " has no recording " + recording.get()));
    turnTo(item, () -> Screen.show(picture));
  }

  /** Shows a recording, and tells the Recorder. The other windows of the one before close. */
  void goTo(ReviewItem item) {
    if (item.equals(shown.item)) return;
    call.with("recording", item.entry().name()).recordAfter(() -> turnTo(item, () -> {}));
  }

  void step(int places) {
    goTo(list.beside(shown.item, places));
  }

  /** Accepts the recording on show, and goes on. */
  public void accept() {
    judge(shown.item, Verdict.ACCEPTED);
  }

  /**
   * Gives a verdict, and goes on to the next recording without one.
   *
   * @param seen what was on the screen at the key press; a key that comes too fast judges nothing
   */
  void judge(ReviewItem seen, Verdict verdict) {
    if (!seen.equals(shown.item)) return;
    boolean changes = session().isPresent() && seen.status().corrections().verdict() != verdict;
    if (changes) apply(new Edit.SetVerdict(verdict, seen.status().corrections().note()));
    list.nextOpen(seen).ifPresent(this::goTo);
    judged = changes ? seen : null;
  }

  void note(ReviewItem seen, String text) {
    Corrections now = seen.status().corrections();
    if (seen.equals(shown.item) && !text.equals(now.note())) {
      apply(new Edit.SetVerdict(now.verdict(), text));
    }
  }

  boolean canUndo() {
    return judged != null || session().filter(Session::canUndo).isPresent();
  }

  /** Right after a verdict, it goes back to that recording. */
  void undo() {
    Optional.ofNullable(judged).ifPresent(this::goTo);
    session().ifPresent(open -> MacroCall.of("SCG Undo").recordAfter(open::undo));
  }

  /** Lets the person's other recordings follow this one's choice of waves, and says how many do. */
  String handOn() {
    Shown from = shown;
    if (from.page.isEmpty()) return "";
    List<Entry> changed =
        study.handOn(from.item.entry(), from.page.get().analysis(), Work.PROGRESS);
    list.items().stream()
        .filter(item -> changed.contains(item.entry()))
        .forEach(ReviewItem::forget);
    if (!changed.isEmpty()) results.outdate();
    prepareAhead();
    return changed.isEmpty()
        ? "This person has no other recording that is neither judged nor corrected."
        : "These now follow this choice of waves: "
            + changed.stream().map(Entry::name).collect(Collectors.joining(", "));
  }

  /** Completes when all that the user may go to next has been analysed. */
  public CompletableFuture<Void> prepareAhead() {
    return list.prepareAhead(picture::redrawSoon);
  }

  /** The session of the recording on show. */
  Optional<Session> session() {
    return shown.page.map(Page::session);
  }

  Shown shown() {
    return shown;
  }

  ReviewList list() {
    return list;
  }

  ResultsUpdate results() {
    return results;
  }

  BeatZoom zoom() {
    return zoom;
  }

  /** Scrolls the list, from where it was drawn. */
  void scroll(int rows) {
    scrolled = picture.layout().scrolled() + rows;
    picture.redrawSoon();
  }

  @Override
  public Picture<ReviewLayout> image() {
    return picture;
  }

  @Override
  public void refresh(Analysis analysis) {
    judged = null;
    shown = new Shown(shown.item, shown.item.page());
    picture.redraw();
    prepareAhead();
  }

  @Override
  public Optional<Figure> figure() {
    return shown.page.map(page -> zoom.applyTo(AverageFigure.withPoints(page.analysis())));
  }

  @Override
  public ReviewLayout paint(Graphics2D g, Dimension size) {
    return ReviewLayout.paint(g, size, list, shown, zoom, scrolled);
  }

  @Override
  public void painted(ReviewLayout layout) {}

  /** After the keys that were pressed before it closed. */
  @Override
  public void closed() {
    Work.submit(
        () -> {
          leave();
          list.want(null);
          list.prepareAhead(() -> {});
        });
  }

  private void turnTo(ReviewItem item, Runnable showWindow) {
    list.want(item);
    Optional<Page> page;
    try {
      page = item.page();
    } catch (CancelledException e) {
      list.want(shown.item);
      throw e;
    }
    if (!item.equals(shown.item)) leave();
    shown = new Shown(item, page);
    scrolled = 0;
    judged = null;
    picture.redraw();
    showWindow.run();
    session().filter(open -> !open.views().contains(this)).ifPresent(open -> open.add(this));
    prepareAhead();
  }

  private void leave() {
    session()
        .ifPresent(
            open -> {
              open.remove(this);
              open.close();
            });
  }

  private void apply(Edit edit) {
    session().ifPresent(open -> MacroCall.of(edit).recordAfter(() -> open.apply(edit)));
  }

  private void saved(ReviewItem item, boolean onlyAccepted) {
    results.outdate();
    for (ReviewItem other : list.personOf(item)) {
      boolean affected = onlyAccepted ? other.followsPerson() : other.follows();
      if (affected && !other.equals(item) && !other.equals(shown.item)) other.forget();
    }
  }
}
