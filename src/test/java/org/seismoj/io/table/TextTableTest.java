package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.InputException;

class TextTableTest {
  @TempDir Path folder;

  private TextTable read(String text) {
    return TextTable.read(
        Tables.write(folder.resolve("a.csv"), text.getBytes(Charset.forName("windows-1252"))));
  }

  @Test
  void rowsKeepTheirLineNumbers() {
    List<TextTable.Row> rows =
        read("sep=;\r\n# note\r\nFile;Mass;\r\n;;\r\n\"Müller; 1\\a.csv\"; 71,5\r\n").rows();
    assertThat(rows).extracting(TextTable.Row::line).containsExactly(3, 5);
    assertThat(rows.get(1).cell(rows.get(0).indexOf("file"))).isEqualTo("Müller; 1\\a.csv");
    assertThat(rows.get(1).number(1)).isEqualTo(71.5);
  }

  @Test
  void aLoneColumnKeepsItsDecimalCommas() {
    assertThat(read("time_s\n0,812\n1,634\n").rows().get(2).number(0)).isEqualTo(1.634);
  }

  @Test
  void anOpenQuoteNamesItsLine() {
    assertThatThrownBy(() -> read("a,b\n\"c,d\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.csv, line 2");
  }
}
