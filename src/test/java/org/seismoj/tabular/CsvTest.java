package org.seismoj.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void aColumnsNumberIsTheOneThatIsWritten() {
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value = (random.nextInt(200_000) - 100_000) / Math.pow(10, random.nextInt(9));
      var precision = new Precision(1 + random.nextInt(6), random.nextBoolean());
      assertThat(Double.valueOf(precision.round(value)))
          .isEqualTo(Double.valueOf(precision.text(value)));
    }
  }

  @Test
  void textStaysTextAndNumbersStayNumbers() throws IOException {
    List<String> names = List.of("=1+1", " @cmd", "a \"b\", c", "-", "Müller");
    double[] values = {-1.25, Double.NaN, 3, 1e6, 0};
    assertThat(
            text(
                new Table(
                    5,
                    List.of(
                        new Column.Text("name", "", names::get),
                        new Column.Numeric("x", "", 2, i -> values[i])))))
        .isEqualTo(
            "name,x\n'=1+1,-1.25\n' @cmd,\n\"a \"\"b\"\", c\",3.00\n'-,1000000.00\nMüller,0.00\n");
  }

  @Test
  void aLongTableKeepsItsOrder() throws IOException {
    assertThat(
            text(new Table(50_000, List.of(new Column.Numeric("i", "", 0, i -> i))))
                .lines()
                .skip(1)
                .mapToInt(Integer::parseInt)
                .toArray())
        .isEqualTo(IntStream.range(0, 50_000).toArray());
  }

  private static String text(Table table) throws IOException {
    var out = new ByteArrayOutputStream();
    Csv.write(out, table);
    return out.toString(StandardCharsets.UTF_8);
  }
}
