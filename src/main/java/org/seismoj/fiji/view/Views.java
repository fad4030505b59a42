package org.seismoj.fiji.view;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.MacroCall;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.View;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.beatimage.BeatImageView;
import org.seismoj.fiji.view.figure.AverageView;
import org.seismoj.fiji.view.figure.FigureView;
import org.seismoj.fiji.view.figure.SegmentsView;
import org.seismoj.fiji.view.figure.SpectrogramView;
import org.seismoj.fiji.view.recording.RecordingView;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.plot.Figure;
import org.seismoj.report.figure.AverageFigure;
import org.seismoj.report.figure.FigureKeys;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.Focus;

/**
 * Opens a session's windows. Each method computes on the calling thread, which must not be the
 * event thread, reuses the window if it is open, and leaves it active. Where there is nothing to
 * show, it throws an {@link InputException} that says why.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Work reports its own failures.
public final class Views {
  private Views() {}

  /** The recording, with all that a step gives; a window never goes back to an earlier step. */
  public static ImagePlus recording(Session session, Step step) {
    compute(session.analysis(), step);
    RecordingView view =
        find(session, RecordingView.class).orElseGet(() -> new RecordingView(session));
    view.advance(step);
    return show(session, view);
  }

  /** Brings back the windows that were saved with an analysis; the recording's must be open. */
  public static void restore(Session session, Map<String, String> windows) {
    session.views(RecordingView.class).forEach(view -> view.restore(windows));
    if (!windows.containsKey(AverageView.KEY) && !windows.containsKey(BeatImageView.KEY)) return;
    if (session.analysis().average().isEmpty()) return;
    Stream.of(BeatOrder.values())
        .filter(order -> order.name().equalsIgnoreCase(windows.get(BeatImageView.KEY)))
        .forEach(order -> beatImage(session, order, FigureKeys.CHANNEL.fallback()));
    if (windows.containsKey(AverageView.KEY)) {
      average(session, true);
      session.views(AverageView.class).forEach(view -> view.restore(windows));
    }
  }

  /** Lets the open windows show what a step gives, and leaves the active image as it is. */
  public static void advance(Session session, Step step) {
    session.views(RecordingView.class).forEach(view -> view.advance(step));
    if (step == Step.POINTS) session.views(AverageView.class).forEach(AverageView::showPoints);
  }

  /** Shows a stretch in the recording's window. */
  public static ImagePlus goTo(Session session, double fromS, double toS) {
    ImagePlus image = recording(session, Step.RAW);
    find(session, RecordingView.class).orElseThrow().showStretch(fromS, toS);
    return image;
  }

  /** The averaged beat, calibrated so that x reads ms after the anchor. */
  public static ImagePlus average(Session session, boolean withPoints) {
    AverageFigure.required(session.analysis());
    advance(session, withPoints ? Step.POINTS : Step.BEATS);
    AverageView view = find(session, AverageView.class).orElseGet(() -> new AverageView(session));
    if (withPoints) view.showPoints();
    return show(session, view);
  }

  /** The average of the beats in a stretch. */
  public static ImagePlus averageBetween(Session session, double fromS, double toS) {
    String range = Captions.range(fromS, toS);
    return partAverage(session, range, analysis -> analysis.averageBetween(fromS, toS));
  }

  /** Every beat as a row of a 32-bit image, with the points' tracks in its overlay. */
  public static ImagePlus beatImage(Session session, BeatOrder order, String channel) {
    BeatImageView view =
        session.views(BeatImageView.class).stream()
            .filter(open -> open.rows().order() == order && open.channel().equals(channel))
            .findFirst()
            .orElseGet(() -> new BeatImageView(session, order, channel));
    advance(session, Step.POINTS);
    return show(session, view);
  }

  /** The beats' power by time and frequency, as a 32-bit image. */
  public static ImagePlus spectrogram(Session session, String channel) {
    SpectrogramView view =
        session.views(SpectrogramView.class).stream()
            .filter(open -> open.channel().equals(channel))
            .findFirst()
            .orElseGet(() -> new SpectrogramView(session, channel));
    advance(session, Step.BEATS);
    return show(session, view);
  }

  /** The average of each motionless segment, as a virtual stack of figures. */
  public static ImagePlus segments(Session session) {
    SegmentsView view =
        find(session, SegmentsView.class).orElseGet(() -> new SegmentsView(session));
    advance(session, Step.BEATS);
    return show(session, view);
  }

  /** One of the recording's figures. In one over time, a click goes to that beat. */
  public static ImagePlus figure(Session session, FigureKind kind, Focus focus) {
    if (kind == FigureKind.AVERAGE) return average(session, true);
    String title = kind.key() + (kind.isOfIndex() ? " " + focus.index().key() : "");
    if (kind.topic() == FigureKind.Topic.GROUPS) title += " by " + focus.by().key();
    if (kind.isOfChannel()) {
      title +=
          ChannelBeats.named(session.analysis(), focus.channel())
              .map(c -> " " + c.lead().name())
              .orElse("");
    }
    return figure(session, session.title() + " " + title, analysis -> kind.of(analysis, focus));
  }

  /** Any other figure, which is made anew whenever the session changes. */
  public static ImagePlus figure(Session session, String title, Function<Analysis, Figure> maker) {
    Analysis current = session.analysis();
    Figure first = maker.apply(current);
    Function<Analysis, Figure> once =
        analysis -> analysis.equals(current) ? first : maker.apply(analysis);
    FigureView view =
        session.views(FigureView.class).stream()
            .filter(open -> open.title().equals(title) && !(open instanceof AverageView))
            .findFirst()
            .orElseGet(() -> new FigureView(session, title, once));
    view.show(once);
    return show(session, view);
  }

  /** The figure that an image shows, to be saved at print resolution or as SVG. */
  public static Optional<Figure> figureOf(ImagePlus image) {
    return Session.of(image).stream()
        .flatMap(session -> session.views().stream())
        .filter(view -> view.image().equals(image))
        .findFirst()
        .flatMap(View::figure);
  }

  /** An average of some of the beats, which {@code which} names. They all share one window. */
  public static ImagePlus partAverage(
      Session session, String which, Function<Analysis, Optional<AveragedBeat>> average) {
    String name = session.analysis().name();
    ImagePlus image =
        figure(
            session,
            session.title() + " average of a range",
            analysis ->
                AverageFigure.of(
                    analysis,
                    average
                        .apply(analysis)
                        .orElseThrow(
                            () -> new InputException(name + " has no beat to average in " + which)),
                    name + ", " + which));
    advance(session, Step.BEATS);
    return image;
  }

  /** For the mouse: returns at once, and is recorded as its command. */
  public static void requestAverage(Session session, double fromS, double toS) {
    Gestures.perform(
        MacroCall.of("SCG Ensemble Average...").with("from_s", fromS).with("to_s", toS),
        () -> averageBetween(session, fromS, toS));
  }

  /** For the mouse: returns at once, and goes to the beat nearest to a time. */
  public static void requestBeat(Session session, double timeS) {
    Work.submit(
        () -> {
          ImagePlus image = recording(session, Step.POINTS);
          // Raising a window does not give it the keys on every desktop.
          if (image.getCanvas() != null) EventQueue.invokeLater(image.getCanvas()::requestFocus);
          find(session, RecordingView.class).orElseThrow().goToBeat(timeS);
        });
  }

  /** Also where no window will ask for it: a step that fails should stop its macro. */
  private static void compute(Analysis analysis, Step step) {
    if (step == Step.BEATS) analysis.beats();
    if (step == Step.POINTS) analysis.points();
  }

  private static <V extends View> Optional<V> find(Session session, Class<V> kind) {
    return session.views(kind).stream().findFirst();
  }

  private static ImagePlus show(Session session, View view) {
    Screen.show(view.image());
    if (!session.views().contains(view)) session.add(view);
    return view.image();
  }
}
