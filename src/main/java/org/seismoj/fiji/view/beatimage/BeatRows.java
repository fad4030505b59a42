package org.seismoj.fiji.view.beatimage;

import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.measure.Calibration;
import ij.process.FloatPolygon;
import ij.process.FloatProcessor;
import java.util.Arrays;
import org.seismoj.base.InputException;
import org.seismoj.base.Parallel;
import org.seismoj.base.Words;
import org.seismoj.beat.BeatSampler;
import org.seismoj.beat.Beats;
import org.seismoj.fiji.view.BeatOrder;
import org.seismoj.fiji.view.window.Luts;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.plot.Palette;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.sensor.ShownLead.Nature;
import org.seismoj.signal.Signal;
import org.seismoj.stats.Quantiles;

/**
 * The beat image's numbers: every beat of a filtered channel as a row, aligned on its anchor. The
 * row of an excluded beat is NaN, so that ImageJ's measurements leave it out.
 *
 * @param beats the beat of each row
 */
public record BeatRows(ChannelBeats channel, BeatOrder order, int[] beats, int stepMs) {
  /** Steps that divide the row's ends, so that the anchor has a column of its own. */
  private static final int[] STEPS_MS = {1, 2, 4, 5, 10};

  /** 128 MB. A day's 100,000 beats then have columns of 4 ms, and fit a heap of 1 GB with ease. */
  private static final long MOST_PIXELS = 1 << 25;

  private static final int ROWS_A_PIECE = 512;

  /** So many rows tell the usual amplitude. */
  private static final int SAMPLED_ROWS = 500;

  /**
   * Orders the beats, and chooses the finest step that keeps the image small enough.
   *
   * @param name of the channel; by default, the SCG
   * @throws InputException if there is no such channel, or no beat
   */
  static BeatRows of(Analysis analysis, BeatOrder order, String name) {
    ChannelBeats channel =
        ChannelBeats.named(analysis, name)
            .or(() -> ChannelBeats.first(analysis, Nature.SCG))
            .orElse(null);
    if (channel == null || analysis.beats().count() == 0) {
      String lack = channel == null ? "SCG" : "beats";
      throw new InputException(analysis.name() + " has no " + lack + ", and so no beat image");
    }
    int[] beats = order.rows(analysis);
    int stepMs =
        Arrays.stream(STEPS_MS)
            .filter(step -> (long) BeatSampler.columns(step) * beats.length <= MOST_PIXELS)
            .findFirst()
            .orElse(STEPS_MS[STEPS_MS.length - 1]);
    return new BeatRows(channel, order, beats, stepMs);
  }

  Analysis analysis() {
    return channel.analysis();
  }

  /** Whether another shows the same channel through the same filter. */
  boolean hasSignalOf(BeatRows other) {
    return channel.filtered().equals(other.channel.filtered());
  }

  /** Whether another has the same pixels, as it has when only points were corrected. */
  boolean hasPixelsOf(BeatRows other) {
    return hasSignalOf(other)
        && analysis().beats().equals(other.analysis().beats())
        && Arrays.equals(beats, other.beats);
  }

  double beatS(int row) {
    return analysis().beats().timesS()[beats[row]];
  }

  /** The beats of the rows from {@code first} up to {@code end} that are not excluded, rising. */
  int[] included(int first, int end) {
    boolean[] excluded = analysis().beats().excluded();
    return Arrays.stream(beats)
        .limit(end)
        .skip(first)
        .filter(beat -> !excluded[beat])
        .sorted()
        .toArray();
  }

  /** The column, with its fraction, of a time after the anchor. */
  double column(double ms) {
    return (ms - BeatSampler.FROM_MS) / stepMs;
  }

  String unit() {
    return channel.lead().unit();
  }

  /** With a LUT whose white is zero. */
  FloatProcessor pixels() {
    int width = BeatSampler.columns(stepMs);
    float[] pixels = allocate((long) width * beats.length);
    int[] rowOf = new int[beats.length];
    for (int row = 0; row < beats.length; row++) rowOf[beats[row]] = row;
    Signal signal = channel.required();
    Beats all = analysis().beats();
    // In the order of time, whatever the rows', so that the signal is filtered only once.
    Parallel.inBlocks(
        "Making the beat image",
        beats.length,
        ROWS_A_PIECE,
        analysis().progress(),
        (first, end) -> {
          var sampler = new BeatSampler(signal, stepMs);
          double[] row = new double[width];
          for (int beat = first; beat < end; beat++) {
            if (all.excluded()[beat]) {
              Arrays.fill(row, Double.NaN);
            } else {
              sampler.fill(all.timesS()[beat], row, 0, width);
            }
            for (int k = 0; k < width; k++) pixels[rowOf[beat] * width + k] = (float) row[k];
          }
        });
    boolean positive = channel.is(Nature.SOUND);
    var lut = Luts.of(positive ? Palette.SEQUENTIAL : Palette.DIVERGING);
    var processor = new FloatProcessor(width, beats.length, pixels, lut);
    double limit = usualPeak(pixels, width);
    processor.setMinAndMax(positive ? 0 : -limit, limit);
    return processor;
  }

  /** x in ms after the anchor; y counts the rows from 1, as the table of beats does. */
  Calibration calibration() {
    var calibration = new Calibration();
    calibration.setXUnit("ms");
    calibration.setYUnit("beat");
    calibration.setValueUnit(unit());
    calibration.pixelWidth = stepMs;
    calibration.xOrigin = column(0);
    calibration.yOrigin = -1;
    return calibration;
  }

  /** For each point, a ROI of its name with a point in every row that has it. */
  Overlay tracks() {
    var overlay = new Overlay();
    for (Point point : Point.values()) {
      double[] ms = timesMs(point);
      var places = new FloatPolygon();
      for (int row = 0; row < beats.length; row++) {
        if (!Double.isNaN(ms[row])) places.addPoint(column(ms[row]), row);
      }
      if (places.npoints == 0) continue;
      var track = new PointRoi(places);
      track.setPointType(PointRoi.DOT);
      track.setSize(0);
      track.setName(point.name());
      track.setStrokeColor(Theme.colour(point));
      overlay.add(track);
    }
    return overlay;
  }

  /** A point's time after the anchor in each row; NaN where it was not found. */
  double[] timesMs(Point point) {
    double[] timesS = analysis().points().beats().timesS(point);
    double[] ms = new double[beats.length];
    Arrays.setAll(ms, row -> 1000 * (timesS[beats[row]] - beatS(row)));
    return ms;
  }

  private float[] allocate(long count) {
    try {
      return new float[Math.toIntExact(count)];
    } catch (OutOfMemoryError | ArithmeticException e) {
      String cause =
          "the beat image of {} needs {} MB; close other images, or raise Edit > Options > Memory & Threads";
      throw new InputException(Words.fill(cause, analysis().name(), count >> 18), e);
    }
  }

  /** The median of the rows' peaks: movement, however violent, does not pale the beats. */
  private double usualPeak(float[] pixels, int width) {
    int stride = Math.max(1, beats.length / SAMPLED_ROWS);
    double[] peaks = new double[beats.length / stride];
    for (int i = 0; i < peaks.length; i++) {
      float peak = 0;
      for (int k = i * stride * width; k < (i * stride + 1) * width; k++) {
        if (Math.abs(pixels[k]) > peak) peak = Math.abs(pixels[k]);
      }
      peaks[i] = peak > 0 ? peak : Double.NaN;
    }
    double median = Quantiles.median(peaks);
    return Double.isFinite(median) ? median : 1;
  }
}
