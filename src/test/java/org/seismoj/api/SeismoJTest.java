package org.seismoj.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.view.Views;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeismoJTest {
  private static final Path SAMPLE = Path.of("test-data", "sample.csv");
  private static final Result RESULT =
      SeismoJ.analyze(SAMPLE, Map.of("scg_low", 4, "figures", false));

  @Test
  void valuesGoByTheirColumns() {
    assertThat(RESULT.value("lvet_ms"))
        .isCloseTo(RESULT.value("ac_ms") - RESULT.value("ao_ms"), within(1e-9))
        .isBetween(280.0, 300.0);
    assertThat(RESULT.value("ik_lin_ujs")).isNaN();
    assertThat(RESULT.beats("time_s")).hasSize((int) RESULT.value("beats")).isSorted();
    assertThat(RESULT.average("time_ms")).contains(0, 1).hasSameSizeAs(RESULT.average("scg"));
  }

  @Test
  void channelsAreImages() {
    String channel = RESULT.channels().get(0);
    assertThat(RESULT.timeS(channel, RESULT.samples(channel).dimension(0)))
        .isCloseTo(RESULT.value("duration_s"), within(1e-6));
  }

  @Test
  void imagesGiveTheNumbersOfTheirFile() {
    var images = new LinkedHashMap<String, RandomAccessibleInterval<DoubleType>>();
    images.put("ECG (mV)", RESULT.samples(RESULT.channels().get(0)));
    images.put("SCG [mg]", Views.addDimension(RESULT.samples("acc_z"), 0, 0));
    Result result = SeismoJ.analyze(images, 500, Map.of("scg_low", 4));
    assertThat(result.channels()).containsExactly("ECG", "SCG");
    for (String column : List.of("beats", "pep_ms", "lvet_ms", "ao_ivc_mg")) {
      assertThat(result.value(column)).as(column).isCloseTo(RESULT.value(column), within(0.11));
    }
    assertThatThrownBy(() -> SeismoJ.analyze(Map.of("ECG", ArrayImgs.floats(9, 9)), 500, Map.of()))
        .isInstanceOf(SeismoJException.class)
        .hasMessage("ECG is not one line of samples");
    assertThatThrownBy(() -> SeismoJ.analyze(images, 0, Map.of()))
        .hasMessageStartingWith("rate_hz=0.0: needs");
    assertThatThrownBy(() -> SeismoJ.analyze(Map.of(), 500, Map.of()))
        .isInstanceOf(SeismoJException.class);
  }

  @Test
  void theFilteredSignalTheBeatImageAndTheAverageShareTheirTimes() {
    long aoMs = Math.round(RESULT.value("ao_ms"));
    RandomAccessibleInterval<DoubleType> beats = RESULT.beatImage();
    double[] timesS = RESULT.beats("time_s");
    assertThat(beats.dimension(1)).isEqualTo(timesS.length);
    long sample = Math.round((timesS[9] + aoMs / 1e3) * 500);
    assertThat(RESULT.filteredTimeS("scg", sample)).isCloseTo(sample / 500.0, within(1e-9));
    assertThat(RESULT.filtered("scg").getAt(sample).get())
        .isCloseTo(beats.getAt(aoMs, 9).get(), withinPercentage(5));
    RandomAccessibleInterval<DoubleType> average = RESULT.averageImage("scg");
    assertThat(average.getAt(aoMs).get())
        .isGreaterThan(average.getAt(aoMs - 1).get())
        .isGreaterThan(average.getAt(aoMs + 1).get())
        .isCloseTo(beats.getAt(aoMs, 9).get(), withinPercentage(30));
    assertThatThrownBy(() -> SeismoJ.analyze(SAMPLE, Map.of("ecg", "none")).filtered("ecg"))
        .hasMessage("sample has no ecg");
  }

  @Test
  void aFigureIsAChartOrAFile(@TempDir Path folder) {
    Map<String, ?> keys = Map.of("figure", "trend", "index", "lvet_ms", "from_s", 10, "to_s", 30);
    Range times = RESULT.chart(keys).getXYPlot().getDomainAxis().getRange();
    assertThat(times.getLowerBound()).isCloseTo(10, within(1.0));
    assertThat(times.getUpperBound()).isCloseTo(30, within(1.0));
    RESULT.saveFigure(keys, folder.resolve("lvet.svg"));
    assertThat(folder.resolve("lvet.svg")).content().contains("<svg", "LVET");
    assertThatThrownBy(() -> RESULT.chart(Map.of("figure", "trnd")))
        .isInstanceOf(SeismoJException.class)
        .hasMessageEndingWith("Did you mean trend?");
  }

  @Test
  void resultsAreWritten(@TempDir Path folder) {
    RESULT.write(folder);
    assertThat(folder.resolve("settings.json")).content().contains("\"scg_low\": \"4\"");
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> RESULT.value("lvet"))
        .isInstanceOf(SeismoJException.class)
        .hasMessageContaining("lvet_ms");
    assertThatThrownBy(() -> SeismoJ.analyze(Path.of("absent.csv"), Map.of()))
        .isInstanceOf(SeismoJException.class)
        .hasMessageStartingWith("absent.csv: not found");
  }
}
