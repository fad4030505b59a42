package org.seismoj.fiji.view.review;

import java.awt.Cursor;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JOptionPane;
import org.seismoj.edit.Verdict;
import org.seismoj.fiji.session.Desktop;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.Controls;
import org.seismoj.fiji.view.window.Drag;
import org.seismoj.fiji.view.window.ListDialogs;
import org.seismoj.fiji.view.window.Shortcut;
import org.seismoj.fiji.view.window.ViewCanvas;

/** The buttons, keys and mouse of the review. */
@SuppressWarnings({"serial", "FutureReturnValueIgnored"}) // Work reports its own failures.
final class ReviewCanvas extends ViewCanvas {
  private static final int ROWS_A_NOTCH = 3;

  private final ReviewView view;

  ReviewCanvas(ReviewView view) {
    super(view.image(), ReviewView.SIZE);
    this.view = view;
  }

  @Override
  public Controls controls() {
    ResultsUpdate results = view.results();
    return new Controls(
        List.of(
            verdicts(),
            List.of(
                step(
                    "< Back",
                    "The recording before",
                    -1,
                    Shortcut.of(KeyEvent.VK_UP, "↑"),
                    Shortcut.of(KeyEvent.VK_LEFT, "←")),
                step(
                    "Next >",
                    "The next recording",
                    1,
                    Shortcut.of(KeyEvent.VK_DOWN, "↓"),
                    Shortcut.of(KeyEvent.VK_RIGHT, "→"))),
            List.of(
                Control.of(
                        "Same waves (W)",
                        "Let this person's other recordings follow this choice of waves",
                        this::handOn,
                        Shortcut.of('W'))
                    .when(
                        () ->
                            drawn().marks().isPresent()
                                && view.list().personOf(view.shown().item()).size() > 1),
                ofRecording(
                    Control.flip(() -> view.session().ifPresent(Gestures::flip), Shortcut.of('F'))),
                ofRecording(
                    Control.of(
                        "Signal (S)",
                        "Open the recording's own window",
                        this::openSignal,
                        Shortcut.of('S')))),
            List.of(
                Control.undo(() -> Work.submit(view::undo)).when(view::canUndo),
                Control.redo(() -> view.session().ifPresent(Gestures::redo))
                    .when(() -> view.session().filter(Session::canRedo).isPresent()),
                Control.corrections(view::session)),
            List.of(
                Control.of(
                        "Update results (U)",
                        "Bring the tables, statistics and report up to date",
                        results::start,
                        Shortcut.of('U'))
                    .when(() -> !results.isRunning()),
                Control.of(
                        "Report",
                        "Open the report in the browser",
                        () -> tell(results.openReport()))
                    .when(() -> !results.isRunning()))),
        keysOnly(),
        List.of(
            new Controls.MouseUse("Drag a point", "every beat follows (Ctrl or Alt: no snapping)"),
            new Controls.MouseUse("Wheel", "zoom, or scroll the list"),
            new Controls.MouseUse("Right-click", "place or delete a point"),
            new Controls.MouseUse("Click in the list", "go to that recording")));
  }

  private List<Control> verdicts() {
    return List.of(
        Control.of(
            "Accept (A)",
            "Accept it, and go on",
            () -> judge(Verdict.ACCEPTED),
            Shortcut.of('A'),
            Shortcut.of(KeyEvent.VK_ENTER, "Enter")),
        Control.of(
            "Reject (R)",
            "Leave it out of the statistics, and go on",
            () -> judge(Verdict.REJECTED),
            Shortcut.of('R')),
        ofRecording(Control.of("Note… (N)", "Write a note", this::note, Shortcut.of('N'))));
  }

  private List<Control> keysOnly() {
    var controls = new ArrayList<>(view.zoom().controls());
    controls.add(
        Control.deleting(
            "Delete the point under the mouse",
            () -> drawn().marks().ifPresent(marks -> marks.deleteAt(getMousePosition()))));
    controls.add(
        Control.of(
            "Tell where it is saved",
            () ->
                tell(
                    "Each change is saved at once"
                        + view.session().flatMap(Session::file).map(f -> ", in " + f).orElse("")
                        + "."),
            Shortcut.command('S', false)));
    return controls;
  }

  @Override
  public double shareOfScreen() {
    return Desktop.ALL;
  }

  /** A slip of the finger should not open one of ImageJ's dialogs. */
  @Override
  public boolean leavesToImageJ(KeyEvent e) {
    return e.isControlDown() || e.isMetaDown();
  }

  @Override
  public void resized() {
    view.image().resize(getSize(), density());
  }

  @Override
  public void paintView(Graphics2D g) {
    ReviewLayout layout = view.image().paint(g);
    hover().ifPresent(e -> layout.marks().ifPresent(marks -> marks.paintHover(g, e)));
  }

  @Override
  public String describe() {
    Optional<String> mark =
        hover().flatMap(e -> drawn().marks().flatMap(marks -> marks.describeAt(e)));
    if (mark.isPresent()) return mark.get();
    boolean done = view.list().items().stream().noneMatch(item -> item.status().isOpen());
    String task = done ? "Every recording is reviewed." : "Are the points on the right waves?";
    return task + (view.results().state().isEmpty() ? "" : Captions.AND + view.results().state());
  }

  @Override
  public Optional<Drag> dragFrom(MouseEvent e) {
    return drawn().marks().flatMap(marks -> marks.dragFrom(e)).or(() -> Optional.of(to -> {}));
  }

  @Override
  public void clicked(MouseEvent e) {
    ReviewLayout layout = drawn();
    layout.itemAt(e).ifPresent(item -> Work.submit(() -> view.goTo(item)));
    if (layout.facts().contains(e.getPoint())) {
      ListDialogs.warnings(imp.getWindow(), FactsPainter.warnings(layout.shown()));
    }
  }

  @Override
  public List<List<Control>> menuAt(MouseEvent e) {
    List<Control> edits = drawn().marks().map(marks -> marks.offeredAt(e)).orElse(List.of());
    return List.of(edits, verdicts());
  }

  @Override
  public Optional<Integer> cursorAt(MouseEvent e) {
    if (drawn().itemAt(e).isPresent()) return Optional.of(Cursor.HAND_CURSOR);
    boolean onMark = drawn().marks().flatMap(marks -> marks.at(e.getPoint())).isPresent();
    return Optional.of(onMark ? Cursor.E_RESIZE_CURSOR : Cursor.DEFAULT_CURSOR);
  }

  @Override
  public void wheel(MouseWheelEvent e) {
    if (drawn().list().contains(e.getPoint())) {
      view.scroll(ROWS_A_NOTCH * e.getWheelRotation());
    } else {
      drawn().marks().ifPresent(marks -> view.zoom().wheel(e, marks.scg().x()));
    }
  }

  private ReviewLayout drawn() {
    return view.image().layout();
  }

  private Control ofRecording(Control control) {
    return control.when(() -> view.session().isPresent());
  }

  private Control step(String label, String meaning, int places, Shortcut... keys) {
    return Control.of(label, meaning, () -> Work.submit(() -> view.step(places)), keys);
  }

  private void judge(Verdict verdict) {
    ReviewItem seen = drawn().shown().item();
    Work.submit(() -> view.judge(seen, verdict));
  }

  private void note() {
    ReviewItem seen = drawn().shown().item();
    // Later, so that the key that asks for the note is not typed into it.
    EventQueue.invokeLater(
        () -> {
          Object text =
              JOptionPane.showInputDialog(
                  imp.getWindow(),
                  "Note, for the tables and the report:",
                  seen.entry().name(),
                  JOptionPane.PLAIN_MESSAGE,
                  null,
                  null,
                  seen.status().corrections().note());
          if (text != null) Work.submit(() -> view.note(seen, text.toString().strip()));
          requestFocus();
        });
  }

  private void handOn() {
    Work.submit(
        () -> {
          String outcome = view.handOn();
          EventQueue.invokeLater(() -> tell(outcome));
          view.image().updateWindow();
        });
  }

  private void openSignal() {
    Work.submit(() -> view.session().ifPresent(open -> Views.recording(open, Step.POINTS)));
  }
}
