package org.seismoj.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.AtomicFile;

class BuildTest {
  @TempDir Path folder;

  @Test
  void onlyAChangedClassMakesAnotherBuild() {
    assertThat(digest("code", "Monday"))
        .isEqualTo(digest("code", "Tuesday"))
        .isNotEqualTo(digest("mended code", "Monday"));
  }

  private String digest(String code, String manifest) {
    Path jar = folder.resolve(code + manifest + ".jar");
    AtomicFile.write(
        jar,
        out -> {
          var zip = new ZipOutputStream(out);
          for (var entry : Map.of("A.class", code, "MANIFEST.MF", manifest).entrySet()) {
            zip.putNextEntry(new ZipEntry(entry.getKey()));
            zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
          }
          zip.finish();
        });
    return Receipt.digest(jar);
  }
}
