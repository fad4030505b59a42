package org.seismoj.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.base.InputException;

class UnreadFormatTest {
  @ParameterizedTest
  @CsvSource({
    "a.cwa, 4d44fc03, Axivity, OmGui",
    "a.bin, 5444536d, TDMS, .lvm",
    "a.npy, 934e554d5059, NumPy, savetxt",
    "a.h5, 894844460d0a, HDF5, CSV",
    "a.JSON, 207b7d, JSON, CSV",
    "a.adicht, 00, LabChart, MATLAB",
    "a.xls, d0cf11e0, Excel, .xlsx"
  })
  void aFormatThatIsNotReadIsNamedWithAWayOut(
      String name, String start, String format, String wayOut, @TempDir Path folder)
      throws IOException {
    Path file = Files.write(folder.resolve(name), HexFormat.of().parseHex(start));
    assertThatThrownBy(() -> BinaryFiles.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, format, wayOut);
  }
}
