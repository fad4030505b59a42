package org.seismoj.fiji.view.window;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Ticks;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/** A lane's signal across the visible time, reduced to what the screen can show. */
public final class Waveform {
  /** Up to this, waves are drawn as a line; beyond, as a filled envelope. */
  private static final double CLOSE_UP_TO_S_PER_PX = 0.04;

  /**
   * A wearable's samples miss the peaks that its points lie on; at this rate, the curve does not.
   */
  private static final double SMOOTH_HZ = 250;

  /** A slower channel holds levels, such as a heart rate, which a smooth curve would overshoot. */
  private static final double LEAST_WAVE_HZ = 20;

  /** Samples this far apart get a dot each. */
  private static final double DOTS_FROM_PX = 7;

  private static final double MARGIN = 0.13;

  private final Signal signal;
  private final PixelScale x;
  private final Envelope envelope;

  /** Where samples are sparse: the band-limited curve through them. */
  private final @Nullable Trace curve;

  private Waveform(Signal signal, PixelScale x, Envelope envelope, @Nullable Trace curve) {
    this.signal = signal;
    this.x = x;
    this.envelope = envelope;
    this.curve = curve;
  }

  /** Empty while the pyramid that it needs is being built. */
  public static Optional<Waveform> of(MinMaxPyramid samples, PixelScale x) {
    Signal signal = samples.signal();
    int multiple = multiple(signal.rateHz(), x);
    if (multiple == 1 && x.perPx() * signal.rateHz() >= 2) return ofColumns(signal, samples, x);
    double rateHz = signal.rateHz() * multiple;
    double fromS = signal.timeAt(Math.floor(signal.indexAt(x.from()) * multiple) / multiple);
    Trace curve = around(signal, x).resampled(fromS, rateHz, (int) ((x.to() - fromS) * rateHz) + 2);
    if (x.perPx() * rateHz >= 2) return ofColumns(signal, new MinMaxPyramid(curve), x);
    Envelope extremes = Envelope.empty(1);
    extremes.include(0, curve.values(), 0, curve.values().length);
    return Optional.of(new Waveform(signal, x, extremes, curve));
  }

  /** Whether single waves can be told apart, and so marks be put on them. */
  public static boolean isClose(PixelScale x) {
    return x.perPx() <= CLOSE_UP_TO_S_PER_PX;
  }

  private static Optional<Waveform> ofColumns(Signal signal, MinMaxPyramid samples, PixelScale x) {
    return samples
        .between(x.from(), x.to(), (int) x.lengthPx())
        .map(envelope -> new Waveform(signal, x, envelope, null));
  }

  /** Places to draw for each sample: a whole number, so that the curve passes through them all. */
  private static int multiple(double rateHz, PixelScale x) {
    if (!isClose(x) || rateHz < LEAST_WAVE_HZ) return 1;
    return (int) Math.ceil(Math.max(1 / x.perPx(), SMOOTH_HZ) / rateHz);
  }

  /** The visible samples, and enough beyond them to interpolate. */
  public static Trace around(Signal signal, PixelScale x) {
    double reachS = (Sinc.REACH + 1) / signal.rateHz();
    return signal.window(x.from() - reachS, x.to() + reachS);
  }

  /** A vertical scale that holds it, in round steps so that it rests while the user scrolls. */
  public PixelScale scaleFor(Rectangle area, double gain) {
    double low = envelope.lowest();
    double high = envelope.highest();
    if (!(low < high && Double.isFinite(high - low))) {
      double level = Double.isFinite(low) ? low : 0;
      double half = Math.max(1, Math.abs(level) / 100);
      return PixelScale.up(level - half, level + half, area);
    }
    double step = Ticks.roundStep((high - low) / 12);
    double margin = MARGIN * (high - low);
    double from = Math.floor((low - margin) / step) * step;
    double to = Math.ceil((high + margin) / step) * step;
    double level = gain == 1 ? 0 : usualLevel();
    return PixelScale.up(level + (from - level) / gain, level + (to - level) / gain, area);
  }

  /** Draws it, within the area that the scales span. */
  public void paint(Graphics2D all, PixelScale y, Color colour) {
    var g = (Graphics2D) all.create();
    g.clip(new Mapping(x, y).area());
    g.setColor(colour);
    g.setStroke(new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    if (curve != null) {
      paintCurve(g, curve, y);
    } else if (isClose(x)) {
      paintLine(g, y);
    } else {
      paintColumns(g, y);
    }
    g.dispose();
  }

  private double usualLevel() {
    if (curve != null) return Quantiles.median(curve.values());
    return Quantiles.median(
        IntStream.range(0, envelope.columns())
            .mapToDouble(i -> (envelope.low()[i] + envelope.high()[i]) / 2)
            .toArray());
  }

  private void paintCurve(Graphics2D g, Trace trace, PixelScale y) {
    var pen = new Pen();
    for (int i = 0; i < trace.values().length; i++) {
      pen.to(x.px(trace.timeAt(i)), y.px(trace.values()[i]));
    }
    g.draw(pen.path);
    if (x.perPx() * signal.rateHz() * DOTS_FROM_PX > 1) return;
    Trace samples = signal.window(x.from(), x.to());
    for (int i = 0; i < samples.values().length; i++) {
      double level = y.px(samples.values()[i]);
      g.fill(new Ellipse2D.Double(x.px(samples.timeAt(i)) - 1.7, level - 1.7, 3.4, 3.4));
    }
  }

  /** Through both extremes of each column, the nearer one first. */
  private void paintLine(Graphics2D g, PixelScale y) {
    var pen = new Pen();
    for (int i = 0; i < envelope.columns(); i++) {
      double low = y.px(envelope.low()[i]);
      double high = y.px(envelope.high()[i]);
      boolean lowFirst = Math.abs(low - pen.lastY) < Math.abs(high - pen.lastY);
      pen.to(x.firstPx() + i + 0.25, lowFirst ? low : high);
      pen.to(x.firstPx() + i + 0.75, lowFirst ? high : low);
    }
    g.draw(pen.path);
  }

  private void paintColumns(Graphics2D g, PixelScale y) {

    g.setComposite(AlphaComposite.SrcOver.derive(0.75f)); // Full ink over an area looks heavy.
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    for (int i = 0; i < envelope.columns(); i++) {
      if (!envelope.has(i)) continue;
      // It reaches the column before, so that a steep flank has no holes.
      int before = envelope.has(i - 1) ? i - 1 : i;
      int top = (int) y.px(Math.max(envelope.high()[i], envelope.low()[before]));
      int bottom = (int) y.px(Math.min(envelope.low()[i], envelope.high()[before]));
      g.fillRect((int) x.firstPx() + i, top, 1, bottom - top + 1);
    }
  }

  /** Draws a line that breaks where samples are missing. */
  private static final class Pen {
    private final Path2D path = new Path2D.Double();
    private double lastY = Double.NaN;

    void to(double x, double y) {
      if (Double.isFinite(y)) {
        if (!Double.isFinite(lastY)) path.moveTo(x, y);
        path.lineTo(x, y);
      }
      lastY = y;
    }
  }
}
