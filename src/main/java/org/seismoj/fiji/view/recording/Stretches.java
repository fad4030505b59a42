package org.seismoj.fiji.view.recording;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.Numbers;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.Shortcut;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.recording.Marker;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.signal.TimeRanges;

/** The ways to analyse only a stretch: the selected range, or between the file's markers. */
@SuppressWarnings("FutureReturnValueIgnored") // Gestures report their own failures.
final class Stretches {
  /** A menu holds no more. The others are reached by a right click on them. */
  private static final int MOST_MARKERS = 20;

  private static final int LONGEST_LABEL_PX = 260;

  private final Session session;

  Stretches(Session session) {
    this.session = session;
  }

  /** The selection, each marker's stretch, and the whole. */
  List<List<Control>> menu() {
    List<Control> marked =
        markers().stream()
            .limit(MOST_MARKERS)
            .map(m -> choice(label(m) + ", from " + Numbers.fixed(m.timeS(), 1) + " s", edge(m)))
            .toList();
    Control whole =
        choice("The whole recording", Option.AUTO)
            .when(() -> session.analysis().settings().isGiven(Options.RANGE_S));
    return List.of(List.of(selected()), marked, List.of(whole));
  }

  Control selected() {
    return Control.of("Analyse only the selected range", this::takeSelection, Shortcut.of('S'))
        .when(() -> session.selection().isPresent());
  }

  /** Makes an edge of the marker within reach of a time, if there is one. */
  List<Control> offeredAt(double timeS, double reachS) {
    Optional<Marker> near =
        markers().stream()
            .filter(marker -> Math.abs(marker.timeS() - timeS) <= reachS)
            .min(Comparator.comparingDouble(marker -> Math.abs(marker.timeS() - timeS)));
    if (near.isEmpty()) return List.of();
    Marker marker = near.get();
    TimeRanges.Range now = session.analysis().range();
    // The other edge stays, unless it lies on the wrong side.
    String from = now.fromS() > 0 && now.fromS() < marker.timeS() ? edge(now.fromS()) : "0";
    boolean ends =
        now.toS() < session.analysis().recording().durationS() && now.toS() > marker.timeS();
    return List.of(
        choice("Analyse from " + label(marker), edge(marker) + "-" + (ends ? edge(now.toS()) : "")),
        choice("Analyse up to " + label(marker), from + "-" + edge(marker)));
  }

  private void takeSelection() {
    session
        .selection()
        .ifPresent(
            r ->
                Gestures.choose(
                    session, Options.RANGE_S, seconds(r.fromS()) + "-" + seconds(r.toS())));
    session.select(null);
  }

  private Control choice(String label, String range) {
    return Control.of(label, () -> Gestures.choose(session, Options.RANGE_S, range));
  }

  private List<Marker> markers() {
    return session.analysis().recording().markers().stream()
        .filter(marker -> !marker.text().isBlank())
        .sorted(Comparator.comparingDouble(Marker::timeS))
        .toList();
  }

  private String edge(double timeS) {
    return markers().stream()
        .filter(m -> m.timeS() == timeS)
        .findFirst()
        .map(this::edge)
        .orElse(seconds(timeS));
  }

  /**
   * By its text, so that a recorded macro suits other files too; numbered where the text recurs, or
   * would be read as a time.
   */
  private String edge(Marker marker) {
    String text = marker.text().strip();
    List<Marker> same =
        markers().stream().filter(m -> m.text().strip().equalsIgnoreCase(text)).toList();
    boolean clear =
        same.size() == 1
            && Character.isLetter(text.charAt(0))
            && !text.equalsIgnoreCase(Option.AUTO);
    return clear ? text : text + "#" + (same.indexOf(marker) + 1);
  }

  private static String label(Marker marker) {
    return "“" + Text.fitted(marker.text().strip(), Theme.LABEL, LONGEST_LABEL_PX) + "”";
  }

  private static String seconds(double timeS) {
    return BigDecimal.valueOf(Captions.roundedS(timeS)).stripTrailingZeros().toPlainString();
  }
}
