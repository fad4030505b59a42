package org.seismoj.io.table.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberScannerTest {
  @Property(tries = 500, seed = "1")
  void agreesWithTheJdk(@ForAll long seed) {
    var random = new Random(seed);
    double number = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
    assertThat(NumberScanner.parse(Double.toString(number), '.'))
        .isCloseTo(number, within(4 * Math.ulp(number)));
    String brief = String.format(Locale.ROOT, "%.6f", random.nextGaussian());
    assertThat(NumberScanner.parse(brief, '.')).isCloseTo(Double.parseDouble(brief), within(0.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,234.5|.|1234.5",
        "1.234.567,5|,|1234567.5",
        "1 234,5|,|1234.5",
        "1'234|.|1234",
        "−.5|.|-0.5",
        "+5.|.|5",
        "1,5E-2|,|0.015",
        "1,23|.|NaN",
        "1.234.5|,|NaN",
        "1e|.|NaN",
        "-|.|NaN",
        ".|.|NaN",
        "1e999|.|NaN",
        "5 mV|.|NaN"
      })
  void readsWholeCellsOnly(String cell, char mark, Double expected) {
    assertThat(Double.valueOf(NumberScanner.parse(cell, mark))).isEqualTo(expected);
  }
}
