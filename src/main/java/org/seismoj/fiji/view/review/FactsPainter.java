package org.seismoj.fiji.view.review;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.Numbers;
import org.seismoj.fiji.view.review.ReviewItem.Page;
import org.seismoj.fiji.view.window.ViewWindow;
import org.seismoj.measure.Index;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.point.Fiducial;
import org.seismoj.report.Summary;
import org.seismoj.report.figure.PointState;

/** Draws, from the top down, a recording's verdict, indices, person, warnings and corrections. */
final class FactsPainter {
  private static final int MARGIN_PX = 14;
  private static final int LINE_PX = 16;
  private static final int COLUMN_PX = 46;
  private static final int MOST_OF_PERSON = 6;
  private static final List<Index> INDICES =
      List.of(Index.LVET, Index.PEP, Index.PEP_LVET, Index.TEI);

  private final Graphics2D g;
  private final Rectangle area;
  private final double left;
  private final double right;

  /** The middle of the next line. */
  private double y = 18;

  FactsPainter(Graphics2D g, Rectangle area) {
    this.g = g;
    this.area = area;
    left = area.x + MARGIN_PX;
    right = area.getMaxX() - MARGIN_PX;
  }

  /** What the panel warns of. */
  static List<String> warnings(ReviewView.Shown shown) {
    return shown
        .page()
        .map(page -> page.analysis().messages().warnings())
        .orElseGet(() -> List.of(shown.item().status().failure()));
  }

  void paint(ReviewView.Shown shown, List<ReviewItem> person) {
    g.setColor(ListPainter.PANEL);
    g.fill(area);
    g.setColor(Theme.GRID);
    g.fillRect(area.x, 0, 1, area.height);
    ReviewItem.Status status = shown.item().status();
    ListPainter.sign(g, status, left + 6, y);
    Text.draw(g, verdict(status), Theme.TITLE, Theme.INK, left + 20, y, 0);
    y += LINE_PX + 6;
    paragraph(status.corrections().note(), Theme.BLUE);
    shown.page().ifPresent(this::indices);
    if (person.size() > 1) person(person, shown.item());
    String corrected = status.corrections().describe();
    if (!corrected.isEmpty() || shown.item().follows()) heading("Corrections");
    paragraph(corrected, Theme.INK);
    if (shown.item().follows()) paragraph("Same waves as " + shown.item().example(), Theme.INK);
    if (!warnings(shown).isEmpty()) heading("Warnings");
    warnings(shown).forEach(warning -> paragraph(warning, ViewWindow.WARNING));
    if (y > area.height + LINE_PX / 2.0) {
      g.setColor(ListPainter.PANEL);
      g.fillRect(area.x + 1, area.height - 22, area.width, 22);
      Text.draw(
          g, "Click here for all warnings", Theme.SMALL, Theme.BLUE, left, area.height - 11, 0);
    }
  }

  private static String verdict(ReviewItem.Status status) {
    if (!status.failure().isEmpty()) return "Failed";
    return switch (status.corrections().verdict()) {
      case ACCEPTED -> "Accepted";
      case REJECTED -> "Rejected";
      case NONE -> status.isDoubtful() ? "Doubtful" : "Not reviewed";
    };
  }

  private void indices(Page page) {
    Summary summary = page.summary();
    for (Index index : INDICES) {
      String value = Numbers.fixed(summary.number(index.key()), index.unit().isEmpty() ? 2 : 0);
      fact(index.label(), value, index.unit() + PointState.of(page.analysis(), index).sign());
    }
    fact("Heart rate", Numbers.fixed(summary.number("hr_bpm"), 0), "bpm");
    String share = Numbers.fixed(summary.number("analysed_pct"), 0);
    fact("Analysed, of " + Numbers.fixed(summary.number("beats"), 0) + " beats", share, "%");
    if (summary.number("analysed_pct") < 100 * Fiducial.DOUBTFUL) {
      paragraph("Many beats could not be analysed; S shows why.", ViewWindow.WARNING);
    }
  }

  /** Leaves out what was not measured. */
  private void fact(String name, String value, String unit) {
    if (value.isEmpty()) return;
    Text.draw(g, name, Theme.LABEL, Theme.MUTED, left, y, 0);
    Text.draw(g, value, Theme.BOLD, Theme.INK, right - 32, y, 1);
    Text.draw(g, unit, Theme.LABEL, Theme.MUTED, right - 28, y, 0);
    y += LINE_PX + 2;
  }

  private void person(List<ReviewItem> person, ReviewItem current) {
    boolean hasPep =
        person.stream().flatMap(item -> item.beat().stream()).anyMatch(OtherBeat::fromEcg);
    List<String> keys =
        hasPep ? List.of("hr_bpm", "pep_ms", "lvet_ms") : List.of("hr_bpm", "lvet_ms");
    heading("This person");
    y -= LINE_PX + 2;
    cells(
        hasPep ? List.of("bpm", "PEP", "LVET") : List.of("bpm", "LVET"), Theme.SMALL, Theme.MUTED);
    int first =
        Math.min(person.indexOf(current) - MOST_OF_PERSON / 2, person.size() - MOST_OF_PERSON);
    for (ReviewItem item :
        person.stream().skip(Math.max(0, first)).limit(MOST_OF_PERSON).toList()) {
      Font font = item.equals(current) ? Theme.BOLD : Theme.LABEL;
      ListPainter.sign(g, item.status(), left + 6, y);
      String name =
          Text.fitted(item.entry().name(), font, right - left - 12 - keys.size() * COLUMN_PX);
      Text.draw(g, name, font, Theme.INK, left + 20, y, 0);
      Optional<Summary> summary = item.beat().map(OtherBeat::summary);
      cells(
          keys.stream()
              .map(key -> summary.map(s -> Numbers.fixed(s.number(key), 0)).orElse(""))
              .toList(),
          font,
          Theme.INK);
    }
  }

  private void cells(List<String> texts, Font font, Color colour) {
    for (int i = 0; i < texts.size(); i++) {
      Text.draw(g, texts.get(i), font, colour, right - (texts.size() - 1 - i) * COLUMN_PX, y, 1);
    }
    y += LINE_PX + 2;
  }

  private void heading(String text) {
    g.setColor(Theme.GRID);
    g.fill(new Rectangle2D.Double(left, Math.rint(y) - 2, right - left, 1));
    y += 14;
    Text.draw(g, text, Theme.BOLD, Theme.MUTED, left, y, 0);
    y += LINE_PX + 2;
  }

  private void paragraph(String text, Color colour) {
    if (text.isBlank()) return;
    String line = "";
    for (String word : text.strip().split("\\s+", -1)) {
      if (!line.isEmpty() && Text.width(line + " " + word, Theme.LABEL) > right - left) {
        line(line, colour);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    line(line, colour);
    y += 5;
  }

  private void line(String text, Color colour) {
    Text.draw(g, Text.fitted(text, Theme.LABEL, right - left), Theme.LABEL, colour, left, y, 0);
    y += LINE_PX;
  }
}
