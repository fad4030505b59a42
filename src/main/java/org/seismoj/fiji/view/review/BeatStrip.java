package org.seismoj.fiji.view.review;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seismoj.beat.BeatSampler;
import org.seismoj.fiji.view.window.Axes;
import org.seismoj.fiji.view.window.Bitmap;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Palette;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.stats.Quantiles;

/** A small beat image, for a panel below the averaged beat: some beats as rows, with AO and AC. */
record BeatStrip(BufferedImage pixels, Map<Point, double[]> tracksMs, int beats) {
  /** About one for each line of the panel. */
  private static final int MOST_ROWS = 120;

  private static final int STEP_MS = 2;
  private static final int MISSING_RGB = 0xD5D8DC;

  /** Of beats evenly spread over those that are not excluded; empty without an averaged beat. */
  static Optional<BeatStrip> of(Analysis analysis) {
    int[] all =
        analysis.beats().includedBetween(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    if (analysis.average().isEmpty() || all.length == 0) return Optional.empty();
    int count = Math.min(MOST_ROWS, all.length);
    int[] shown =
        IntStream.range(0, count)
            .map(row -> all[(int) ((long) row * all.length / count)])
            .toArray();
    double[] beatsS = analysis.beats().timesS();
    var sampler = new BeatSampler(analysis.scg().orElseThrow().signal(), STEP_MS);
    List<double[]> rows = Arrays.stream(shown).mapToObj(beat -> sampler.row(beatsS[beat])).toList();
    var tracksMs = new EnumMap<Point, double[]>(Point.class);
    for (Point point : List.of(Point.AO, Point.AC)) {
      double[] timesS = analysis.points().beats().timesS(point);
      tracksMs.put(
          point, Arrays.stream(shown).mapToDouble(b -> 1000 * (timesS[b] - beatsS[b])).toArray());
    }
    return Optional.of(new BeatStrip(image(rows), tracksMs, all.length));
  }

  /** The first beat is at the top, as in the beat image. */
  Panel panel() {
    int rows = pixels.getHeight();
    Panel panel = new Panel("").weight(6).range(-rows, 0);
    return panel.annotate(
        (g, m) -> {
          var place =
              AffineTransform.getTranslateInstance(
                  m.x().px(BeatSampler.FROM_MS - STEP_MS / 2.0), m.y().lastPx());
          place.scale(STEP_MS / m.x().perPx(), 1 / m.y().perPx());
          g.drawImage(pixels, place, null);
          g.setColor(Color.BLACK);
          for (double[] ms : tracksMs.values()) {
            for (int row = 0; row < rows; row++) {
              if (Double.isNaN(ms[row])) continue;
              g.fill(
                  new Rectangle2D.Double(
                      m.x().px(ms[row]) - 0.8, m.y().px(-row), 1.6, 1 / m.y().perPx()));
            }
          }
          String which = rows < beats ? rows + " of " + beats + " beats" : "each beat as a row";
          Axes.tag(g, which, Theme.SMALL, Theme.MUTED, m.x().firstPx() + 5, m.y().lastPx() + 10);
        });
  }

  /**
   * The colours end at the median of the rows' peaks, so that a movement does not pale the beats.
   */
  private static BufferedImage image(List<double[]> rows) {
    double limit =
        Quantiles.median(
            rows.stream()
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).max().orElse(0))
                .toArray());
    int[] colours = Palette.DIVERGING.colours();
    int width = BeatSampler.columns(STEP_MS);
    var image = new BufferedImage(width, rows.size(), BufferedImage.TYPE_INT_RGB);
    Arrays.setAll(
        Bitmap.data(image),
        i -> {
          double share = (1 + rows.get(i / width)[i % width] / limit) / 2;
          int level = Math.max(0, Math.min(colours.length - 1, (int) (share * colours.length)));
          return Double.isNaN(share) ? MISSING_RGB : colours[level];
        });
    return image;
  }
}
