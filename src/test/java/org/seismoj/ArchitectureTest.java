package org.seismoj;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the code to the table of packages in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.seismoj");

  @Test
  void aPackageUsesOnlyThoseOnRowsAboveIt() throws IOException {
    List<List<String>> rows = rows();
    for (int row = 0; row < rows.size(); row++) {
      for (String name : rows.get(row)) {
        String[] barred =
            rows.subList(row, rows.size()).stream()
                .flatMap(List::stream)
                .filter(other -> !other.equals(name))
                .map(ArchitectureTest::tree)
                .toArray(String[]::new);
        if (barred.length > 0) {
          noClasses()
              .that()
              .resideInAPackage(tree(name))
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(barred)
              .check(SOURCE);
        }
      }
    }
  }

  @Test
  void theTableHasEveryPackage() throws IOException {
    assertThat(SOURCE.stream().map(type -> type.getPackageName().split("\\.", -1)[2]).distinct())
        .hasSameElementsAs(rows().stream().flatMap(List::stream).toList());
  }

  @Test
  void onlyTheFijiPackageKnowsImageJ() {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree("fiji"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "org.scijava..", "net.imagej..")
        .check(SOURCE);
  }

  @Test
  void theFijiPackagesHaveNoCycle() {
    slices().matching("org.seismoj.fiji.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  private static String tree(String name) {
    return "org.seismoj." + name + "..";
  }

  private static List<List<String>> rows() throws IOException {
    Pattern name = Pattern.compile("`(\\w+)`");
    return Files.readAllLines(Path.of("docs", "architecture.md")).stream()
        .dropWhile(line -> !line.startsWith("| Package"))
        .skip(2)
        .takeWhile(line -> line.startsWith("|"))
        .map(
            line ->
                name.matcher(line.split("\\|", -1)[1])
                    .results()
                    .map(match -> match.group(1))
                    .toList())
        .toList();
  }
}
