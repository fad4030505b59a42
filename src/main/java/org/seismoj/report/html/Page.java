package org.seismoj.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.seismoj.base.Version;

/** A whole page, which needs no other file and runs no script. */
public final class Page {
  private static final String RESEARCH_ONLY =
      "For research use only. SeismoJ is not a medical device; do not use it for diagnosis or"
          + " treatment.";

  private Page() {}

  /**
   * The page's text.
   *
   * @param kind what it is, above the title
   * @param facts a line of small print under the title
   */
  public static String of(String kind, String title, String facts, Html body) {
    Html header =
        Html.of(
            Html.text(kind).in("p", "kind"),
            Html.text(title).in("h1"),
            Html.aside(facts),
            Html.aside(RESEARCH_ONLY));
    Html footer = Html.text("Made by SeismoJ " + Version.CURRENT + ".").in("footer");
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        """
        + Html.text(title + " · " + kind).in("title")
        + ("<style>\n" + styleSheet() + "</style>\n</head>\n")
        + Html.of(header.in("header"), body.in("main"), footer).in("body")
        + "</html>\n";
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
