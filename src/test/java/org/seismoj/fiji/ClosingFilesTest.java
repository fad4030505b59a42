package org.seismoj.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@EnabledOnOs(OS.LINUX)
class ClosingFilesTest {
  @ParameterizedTest
  @EnumSource
  void aClosedRecordingsFileIsNoLongerMapped(Macros macros, @TempDir Path folder)
      throws IOException {
    for (String name : List.of("a", "b")) {
      Files.write(folder.resolve(name + "-samples"), new byte[5 << 20]);
      Files.writeString(
          folder.resolve(name + ".hea"), "r 1 500\n" + name + "-samples 16 200 16 0 0 0 0 II");
    }
    String macro =
        """
        function mapped(name) {
          maps = exec("sh", "-c", "cat /proc/$PPID/maps");
          if (indexOf(maps, getArgument() + "/" + name) < 0) return 0;
          return 1;
        }
        run("SCG Open Recording...", "open=[" + getArgument() + "/a.hea]");
        print(mapped("a"));
        close("*");
        run("SCG Open Recording...", "open=[" + getArgument() + "/b.hea]");
        print(mapped("a"));
        print(mapped("b"));
        run("SCG Close Recording");
        print(mapped("b"));
        """;
    assertThat(macros.run(macro, Macros.text(folder))).containsExactly("1", "0", "1", "0");
  }
}
