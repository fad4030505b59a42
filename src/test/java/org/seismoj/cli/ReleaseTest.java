package org.seismoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.Progress;
import org.seismoj.fiji.SeismoJService;
import org.seismoj.pipeline.Analysis;
import org.seismoj.report.Summary;

/**
 * What a release has promised: its names, its Java API and its stored files. With {@code
 * -Dseismoj.update=true}, the reference is written again and new names join the listing.
 */
class ReleaseTest {
  private static final Path RESOURCES = Path.of("src", "test", "resources");
  private static final Path LISTING = RESOURCES.resolve("public-surface.txt");
  private static final boolean UPDATE = Boolean.getBoolean("seismoj.update");
  private static final Reference REFERENCE = new Reference();

  @Test
  void theReferenceIsWhatTheDeclarationsSay() {
    Path page = Path.of("docs", "reference.md");
    if (UPDATE) AtomicFile.write(page, REFERENCE.page());
    assertThat(page).usingCharset(StandardCharsets.UTF_8).hasContent(REFERENCE.page());
  }

  @Test
  void noPublicNameIsLostAndNoneAppearsUnlisted() throws IOException {
    List<String> now = Stream.concat(javaApi(), REFERENCE.names().stream()).toList();
    assertThat(now).as("what users rely on").containsAll(Files.readAllLines(LISTING));
    if (UPDATE) Files.write(LISTING, now);
    assertThat(Files.readAllLines(LISTING)).as("the listing").containsAll(now);
  }

  @Test
  void anAnalysisSavedByTheFirstReleaseOpensWhole() {
    Analysis analysis =
        Analysis.open(RESOURCES.resolve("release-1.0/corrected.seismoj"), Map.of(), Progress.NONE);
    assertThat(analysis.settings().given())
        .containsEntry("scg_low", "4")
        .containsEntry("mass_kg", "70")
        .containsKey("diary");
    assertThat(analysis.corrections().edits().stream().<Class<?>>map(Object::getClass).distinct())
        .hasSize(9);
    assertThat(analysis.messages().warnings()).noneMatch(warning -> warning.contains("correction"));
    assertThat(Summary.of(analysis).cells())
        .containsEntry("ac_ms", "355.0")
        .containsEntry("mo_ms", "")
        .containsEntry(
            "corrected", "AC set, MO deleted, 3 beat edits, 2 point edits, 1 excluded range");
  }

  private static Stream<String> javaApi() {
    var api =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.seismoj.api")
                .stream()
                .<Class<?>>map(JavaClass::reflect);
    return Stream.concat(api, Stream.of(SeismoJService.class))
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .flatMap(
            type ->
                Stream.of(
                        Stream.of(
                            type.toGenericString() + " extends " + type.getSuperclass().getName()),
                        Stream.of(type.getConstructors()).map(Executable::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString),
                        Stream.of(type.getDeclaredMethods()).map(Executable::toGenericString))
                    .flatMap(members -> members))
        .filter(member -> member.startsWith("public "))
        // What takes an internal class is for SeismoJ's own use.
        .filter(member -> !member.matches(".*\\(.*org\\.seismoj\\.(?!api\\.).*"))
        .sorted()
        .map(member -> "java " + member);
  }
}
