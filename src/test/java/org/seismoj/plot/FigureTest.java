package org.seismoj.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.InputException;

class FigureTest {
  private static Figure dotAt(double x, double y) {
    var panel =
        new Panel("y")
            .weight(2)
            .include(-1, 1)
            .dots(new double[] {x}, new double[] {y}, Theme.VERMILION, 6);
    return Figure.of("Title", Scale.linear("x", 0, 1), List.of(new Panel("above"), panel));
  }

  @Test
  void mappingGivesTheCentreOfWhatIsDrawnAtAnySize() {
    for (double[] size : new double[][] {{400, 300, 1}, {1003, 617, 1.5}}) {
      Drawn.Rendering drawn =
          Drawn.render(dotAt(0.37, 0.21), (int) size[0], (int) size[1], size[2]);
      BufferedImage image = drawn.image();
      double[] sums = new double[3];
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          int redness = Math.max(0, (image.getRGB(x, y) >> 16 & 255) - (image.getRGB(x, y) & 255));
          sums[0] += redness;
          sums[1] += redness * (x + 0.5);
          sums[2] += redness * (y + 0.5);
        }
      }
      Mapping mapping = drawn.mapping();
      assertThat(sums[1] / sums[0]).isCloseTo(mapping.x().px(0.37), within(0.15));
      assertThat(sums[2] / sums[0]).isCloseTo(mapping.y().px(0.21), within(0.15));
      assertThat(mapping.x().value(mapping.x().px(0.37))).isCloseTo(0.37, within(1e-12));
      assertThat(mapping.y().value(mapping.y().px(0.21))).isCloseTo(0.21, within(1e-12));
    }
  }

  @Test
  void anImageTooSmallForAxesIsStillDrawn() {
    assertThat(Drawn.render(dotAt(0, 0), 5, 5, 1).image().getWidth()).isEqualTo(5);
  }

  @Test
  void pngHasPrintResolutionAndTheDrawnColours(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("figure.PNG");
    dotAt(0.5, 0).save(file);
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (var in = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(in);
      var tree = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
      var resolution = (IIOMetadataNode) tree.getElementsByTagName("pHYs").item(0);
      assertThat(resolution.getAttribute("pixelsPerUnitXAxis")).isEqualTo("11811");
      BufferedImage image = reader.read(0);
      assertThat(image.getWidth()).isEqualTo(7 * 300);
      assertThat(image.getRGB(image.getWidth() - 1, image.getHeight() - 1))
          .isEqualTo(Theme.PAPER.getRGB());
      Mapping m =
          Drawn.render(dotAt(0.5, 0), image.getWidth(), image.getHeight(), 300 / 96.0).mapping();
      assertThat(image.getRGB((int) m.x().px(0.5), (int) m.y().px(0)))
          .isEqualTo(Theme.VERMILION.getRGB());
    }
  }

  @Test
  void svgPutsADotWhereTheMappingSays() {
    Figure figure = dotAt(0.37, 0.21);
    Mapping m = Drawn.render(figure, figure.width(), figure.height(), 1).mapping();
    var dot =
        java.util.regex.Pattern.compile("M([\\d.]+) ([\\d.]+)h0\"[^>]*#d55e00")
            .matcher(figure.svg());
    assertThat(dot.find()).isTrue();
    assertThat(Double.parseDouble(dot.group(1))).isCloseTo(m.x().px(0.37), within(0.006));
    assertThat(Double.parseDouble(dot.group(2))).isCloseTo(m.y().px(0.21), within(0.006));
  }

  @Test
  void anotherEndingIsRefused(@TempDir Path folder) {
    assertThatThrownBy(() -> dotAt(0, 0).save(folder.resolve("figure.jpg")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("figure.jpg", ".png or .svg");
  }

  @Test
  void textStaysTextInSvg() {
    assertThat(Drawn.texts(dotAt(0, 0).withTitle("<b a='1'>&\"\u0001"))).contains("<b a='1'>&\"");
  }

  @Test
  void aLongTitleIsWrapped() {
    String title = "start" + "x".repeat(200) + "end";
    assertThat(String.join("", Drawn.texts(dotAt(0, 0).withTitle(title)))).startsWith(title);
  }

  @Test
  void theChartHoldsTheDataAndCanBeChanged() {
    double[] x = {0, 0.5, 1};
    double[] y = {3, Double.NaN, 4};
    Panel panel = new Panel("y").line(x, y, Theme.BLUE, Theme.solid(1)).key("rest");
    panel.band(x, y, new double[] {5, 5, 5}, Theme.SPREAD).shade(0.2, 0.4, Theme.GRID).key("night");
    Figure figure = Figure.of("Title", Scale.linear("x", 0, 1), List.of(panel));
    String before = figure.svg();
    JFreeChart chart = figure.chart();
    XYPlot plot = ((CombinedDomainXYPlot) chart.getPlot()).getSubplots().get(0);
    assertThat(plot.getDataset(0).getSeriesCount()).as("the band's two runs").isEqualTo(2);
    assertThat(plot.getDataset(1).getSeriesKey(0).toString()).isEqualTo("rest");
    assertThat(plot.getDataset(1).getYValue(0, 2)).isEqualTo(4);
    assertThat(plot.getDomainMarkers(Layer.BACKGROUND).size()).isOne();
    assertThat(Drawn.texts(figure)).contains("rest", "night");
    plot.getRenderer(1).setSeriesPaint(0, Theme.GREEN);
    assertThat(figure.svg()).isEqualTo(before);
  }

  @Test
  void ticksShareTheirDecimals() {
    assertThat(Ticks.DECIMAL.between(-0.12, 0.11, 5))
        .extracting(Ticks.Tick::label)
        .containsExactly("−0.10", "−0.05", "0.00", "0.05", "0.10");
  }

  @Test
  void constantValuesGetAnAxisAroundThem() {
    assertThat(new Panel("y").include(800, 800).scale())
        .extracting(Scale::from, Scale::to)
        .containsExactly(760.0, 840.0);
  }
}
