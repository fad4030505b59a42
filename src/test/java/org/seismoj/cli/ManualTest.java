package org.seismoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seismoj.base.Message;

/** Holds the written pages to the code, and to each other. */
class ManualTest {
  @Test
  void everyKindOfMessageHasItsRemedy() throws IOException {
    List<String> kinds = Stream.of(Message.Kind.values()).map(Enum::name).toList();
    assertThat(found("<!--([A-Z_]+)-->", Path.of("docs/warnings.md")))
        .as("the kinds that docs/warnings.md marks as <!--KIND-->")
        .hasSameElementsAs(kinds);
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    var broken = new ArrayList<String>();
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      Stream<Path> pages = docs.filter(file -> file.toString().endsWith(".md"));
      for (Path page : Stream.concat(Stream.of(Path.of("README.md")), pages).toList()) {
        for (String link : found("]\\(([^):]+)\\)", page)) {
          if (!leadsSomewhere(page, link)) broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static boolean leadsSomewhere(Path page, String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    if (!Files.exists(target)) return false;
    return parts.length == 1
        || found("(?m)^#+ (.*)", target).stream()
            .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
            .anyMatch(parts[1]::equals);
  }

  private static List<String> found(String regex, Path page) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
