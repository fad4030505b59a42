package org.seismoj.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;

class ManifestTest {
  @TempDir Path folder;

  @BeforeEach
  void makeFiles() {
    for (String name : List.of("a/rest.csv", "b/rest.csv", "b/diary.csv")) {
      AtomicFile.write(folder.resolve(name), "");
    }
  }

  @Test
  void aGermanSpreadsheetFromWindowsReadsLikeACleanOne() throws IOException {
    List<Job> jobs =
        read(
            "Studie Müller;;\r\n;;\r\nFile;Subject;Condition;Height m;Diary;Notes\r\na\\rest.csv;Jörg;Rest;1,82;;müde\r\nb/rest.csv;JÖRG;rest;;b/diary.csv;\r\n",
            Charset.forName("windows-1252"));
    assertThat(jobs)
        .containsExactly(
            new Job(
                "a_rest", folder.resolve("a/rest.csv"), "Jörg", "Rest", Map.of("height_m", "1,82")),
            new Job(
                "b_rest",
                folder.resolve("b/rest.csv"),
                "Jörg",
                "Rest",
                Map.of("height_m", "1.7", "diary", folder.resolve("b/diary.csv").toString())));
  }

  @Test
  void everyFaultIsNamedBeforeAnyWork() {
    String text =
        "file,subject,condition,mass_kg,hieght_m\na/rest.csv,1,x,heavy\nabsent.csv,2,x\nb/rest.csv,,x\nb/rest.csv,3,x\nb/rest.csv,3,x\nb/rest.csv,4,x,70,1,8\n";
    assertThatThrownBy(() -> read(text, StandardCharsets.UTF_8))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "manifest.csv, line 1: unknown column hieght_m. Did you mean height_m?",
            "line 2: mass_kg=heavy: needs a number",
            "line 3: absent.csv is not found",
            "line 4: has no subject",
            "line 6: repeats line 5",
            "line 7: has more cells");
  }

  @Test
  void theEncodingOptionReadsOtherCodePages() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("manifest.csv"),
            "file,subject\na/rest.csv,Иван\n",
            Charset.forName("windows-1251"));
    assertThat(Manifest.read(file, Map.of("encoding", "windows-1251")))
        .extracting(Job::subject)
        .containsExactly("Иван");
  }

  @Test
  void conditionsNeedSubjects() {
    assertThatThrownBy(() -> read("file,condition\na/rest.csv,x\n", StandardCharsets.UTF_8))
        .hasMessageContaining("no column subject");
  }

  @Test
  void namesAndFoldersNeverCollide() {
    assertThat(
            Job.of(
                Stream.of("a/x.csv", "a/x.edf", "b/X.csv.gz", "a_x.csv", "y.hea")
                    .map(folder::resolve)
                    .toList(),
                Map.of()))
        .extracting(Job::name)
        .containsExactly("a_x_2", "a_x_3", "b_X", "a_x", "y");
    assertThat(Stream.of("..", "a<b>:c", "CON", "summary.csv", "Müller 1").map(Job::folderOf))
        .containsExactly("__", "a_b__c", "CON_", "summary_csv", "Müller 1");
  }

  private List<Job> read(String text, Charset charset) throws IOException {
    return Manifest.read(
        Files.writeString(folder.resolve("manifest.csv"), text, charset),
        Map.of("height_m", "1.7"));
  }
}
