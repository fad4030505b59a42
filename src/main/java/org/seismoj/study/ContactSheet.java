package org.seismoj.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.report.ResultFolder;
import org.seismoj.report.html.Html;

/** Every recording's averaged beat, the doubtful ones first, each linked to its own report. */
final class ContactSheet {
  private ContactSheet() {}

  static Html of(List<Outcome> outcomes, Path out) {
    return Html.sheet(
        outcomes.stream()
            .filter(Outcome::isOk)
            .sorted(Comparator.comparing(Outcome::isRejected).thenComparingDouble(Outcome::trust))
            .map(outcome -> card(outcome, out))
            .toList());
  }

  private static Html card(Outcome outcome, Path out) {
    Job job = outcome.job();
    Path folder = out.resolve(job.folder());
    Html title = Html.text(job.name());
    Html picture = Html.EMPTY;
    try {
      Path thumbnail = folder.resolve(ResultFolder.THUMBNAIL);
      if (Files.exists(thumbnail)) {
        picture = Html.svgImage(Files.readAllBytes(thumbnail), "Averaged beat of " + job.name());
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
    Html head = Html.of(picture, title);
    return Html.card(
        Files.exists(folder.resolve(ResultFolder.REPORT))
            ? head.linkedTo(job.folder(), ResultFolder.REPORT)
            : head,
        Html.aside(facts(outcome)));
  }

  private static String facts(Outcome outcome) {
    var facts = new StringJoiner(" · ");
    if (!outcome.job().condition().isEmpty()) {
      facts.add(outcome.job().subject() + ", " + outcome.job().condition());
    }
    String rate = Numbers.fixed(outcome.number("hr_bpm"), 0);
    String lvet = Numbers.fixed(outcome.number("lvet_ms"), 0);
    String share = Numbers.fixed(outcome.number("analysed_pct"), 0);
    facts.add(rate.isEmpty() ? "no rate" : rate + " bpm");
    facts.add(lvet.isEmpty() ? "no LVET" : "LVET " + lvet + " ms");
    if (!share.isEmpty()) facts.add(share + " % analysed");
    if (!outcome.text("waves_from").isEmpty()) {
      facts.add("waves from " + outcome.text("waves_from"));
    }
    int warnings = outcome.warnings().size();
    if (warnings > 0) facts.add(warnings + (warnings == 1 ? " warning" : " warnings"));
    Stream.of("corrected", "verdict", "note")
        .map(outcome::text)
        .filter(text -> !text.isEmpty())
        .forEach(facts::add);
    return facts.toString();
  }
}
