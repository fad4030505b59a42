package org.seismoj.fiji.view.beatimage;

import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.edit.Edit;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.View;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.BeatOrder;
import org.seismoj.fiji.view.Views;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.fiji.view.window.ViewImage;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.point.Point;
import org.seismoj.sensor.ShownLead.Nature;

/** The beat image: an ordinary calibrated 32-bit image, which follows its session. */
public final class BeatImageView implements View {
  /** Its key among the windows that are saved with an analysis. */
  public static final String KEY = "beat_image";

  private final Session session;
  private final String channel;
  private final ViewImage image;
  private volatile BeatRows rows;

  /** The channel is a name or number, or the default. */
  public BeatImageView(Session session, BeatOrder order, String channel) {
    this.channel = channel;
    this.session = session;
    rows = BeatRows.of(session.analysis(), order, channel);
    session.analysis().measures(); // The status line reads them on the event thread.
    Overlay tracks = rows.tracks();
    String other = rows.channel().is(Nature.SCG) ? "" : " " + rows.channel().lead().name();
    String title = session.title() + other + " beats" + order.suffix();
    image = new ViewImage(title, rows.pixels(), () -> new BeatImageCanvas(this));
    image.setCalibration(rows.calibration());
    image.setOverlay(tracks);
  }

  @Override
  public ViewImage image() {
    return image;
  }

  @Override
  public void refresh(Analysis analysis) {
    BeatRows next;
    try {
      next = BeatRows.of(analysis, rows.order(), channel);
      next.channel().required();
    } catch (InputException nothingLeftToShow) {
      image.changes = false;
      image.close();
      return;
    }

    analysis.measures();
    Overlay tracks = next.tracks();
    if (!next.hasPixelsOf(rows)) {
      FloatProcessor pixels = next.pixels();
      ImageProcessor old = image.getProcessor();
      // The user's contrast and LUT outlive a correction, but not another filter.
      if (old instanceof FloatProcessor && next.hasSignalOf(rows)) {
        pixels.setLut(old.getLut());
      }
      image.setProcessor(pixels);
      image.setCalibration(next.calibration());
    }
    rows = next;
    image.replaceOverlay(BeatImageView::isTrack, tracks);
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(BeatImageFigure.of(rows, image.getProcessor()));
  }

  /** As it was asked for. */
  public String channel() {
    return channel;
  }

  @Override
  public void remember(Map<String, String> windows) {
    if (rows.channel().is(Nature.SCG)) {
      windows.put(KEY, rows.order().name().toLowerCase(Locale.ROOT));
    }
  }

  /** Excludes the beats of the rows from {@code first} up to {@code end}, and returns at once. */
  @SuppressWarnings("FutureReturnValueIgnored") // Gestures report their own failures.
  void exclude(int first, int end) {
    double[] beatsS = rows.analysis().beats().timesS();
    int[] chosen = rows.included(first, end);
    var edits = new ArrayList<Edit>();
    int from = 0;
    for (int i = 0; i < chosen.length; i++) {
      if (i + 1 < chosen.length && chosen[i + 1] == chosen[i] + 1) continue;
      edits.add(
          new Edit.ExcludeRange(justBefore(beatsS[chosen[from]]), justAfter(beatsS[chosen[i]])));
      from = i + 1;
    }
    Gestures.applyAll(session, edits);
  }

  /** Just outside a beat, at a resolution that a macro keeps. */
  private static double justBefore(double beatS) {
    return Captions.roundedS(Math.max(0, beatS - Edit.SAME_BEAT_S / 2));
  }

  private static double justAfter(double beatS) {
    return Captions.roundedS(beatS + Edit.SAME_BEAT_S / 2);
  }

  Session session() {
    return session;
  }

  public BeatRows rows() {
    return rows;
  }

  /** Opens the average of the rows from {@code first} up to {@code end}, and returns at once. */
  @SuppressWarnings("FutureReturnValueIgnored") // Work reports its own failures.
  void requestAverage(int first, int end) {
    BeatRows shown = rows;
    if (shown.order() == BeatOrder.TIME) {
      Views.requestAverage(
          session, justBefore(shown.beatS(first)), justAfter(shown.beatS(end - 1)));
    } else {
      String which = "rows " + (first + 1) + " to " + end + shown.order().suffix();
      Work.submit(
          () ->
              Views.partAverage(
                  session,
                  which,
                  analysis ->
                      analysis.averageOf(
                          BeatRows.of(analysis, shown.order(), channel).included(first, end))));
    }
  }

  static boolean isTrack(Roi roi) {
    return roi instanceof PointRoi
        && Arrays.stream(Point.values()).anyMatch(point -> point.name().equals(roi.getName()));
  }
}
