package org.seismoj.fiji.view.review;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seismoj.edit.Verdict;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.study.StudyReview.Entry;

/** Draws the review's list: how far it is, and the recordings under their people. */
final class ListPainter {
  static final Color PANEL = new Color(0xF8F9FA);
  private static final Color CURRENT = new Color(0xD9E9F6);
  private static final int HEAD_PX = 46;
  private static final int ROW_PX = 21;
  private static final int MARGIN_PX = 12;

  /** A recording's line, or the line of its person above it. */
  private record Row(ReviewItem item, boolean heading) {}

  private final Graphics2D g;
  private final Rectangle area;
  private final List<ReviewItem> items;
  private final ReviewItem current;
  private final Map<ReviewItem, Rectangle> places = new HashMap<>();

  ListPainter(Graphics2D g, Rectangle area, List<ReviewItem> items, ReviewItem current) {
    this.g = g;
    this.area = area;
    this.items = items;
    this.current = current;
  }

  /**
   * Draws it so many rows off from the current one's usual place, and returns how many it could.
   */
  int paint(int scrolled) {
    g.setColor(PANEL);
    g.fill(area);
    g.setColor(Theme.GRID);
    g.fillRect(area.width - 1, 0, 1, area.height);
    head();
    List<Row> rows = rows();
    int fitting = Math.max(1, (area.height - HEAD_PX) / ROW_PX);
    int last = Math.max(0, rows.size() - fitting);
    // By half pages, so that the list does not move with every key.
    int half = Math.max(1, fitting / 2);
    int usual =
        Math.min(last, Math.max(0, rows.indexOf(new Row(current, false)) - half / 2) / half * half);
    int first = Math.max(0, Math.min(last, usual + scrolled));
    for (int i = first; i < Math.min(rows.size(), first + fitting); i++) {
      row(rows.get(i), new Rectangle(0, HEAD_PX + (i - first) * ROW_PX, area.width - 1, ROW_PX));
    }
    if (last > 0) {
      double perRow = (area.height - HEAD_PX - 4.0) / rows.size();
      g.setColor(Theme.faded(Theme.MUTED, 0.3));
      g.fill(
          new RoundRectangle2D.Double(
              area.width - 6, HEAD_PX + first * perRow, 3, fitting * perRow, 3, 3));
    }
    return first - usual;
  }

  /** Where the recordings were drawn. */
  Map<ReviewItem, Rectangle> places() {
    return places;
  }

  /** A tick, a cross, or for a recording without a verdict a ring, filled if it is doubtful. */
  static void sign(Graphics2D g, ReviewItem.Status status, double x, double y) {
    var lines = new Path2D.Double();
    Verdict verdict = status.corrections().verdict();
    g.setColor(colour(status));
    g.setStroke(Theme.solid(verdict == Verdict.NONE ? 1.2 : 2));
    if (verdict == Verdict.ACCEPTED) {
      lines.moveTo(x - 4.5, y);
      lines.lineTo(x - 1.5, y + 3.5);
      lines.lineTo(x + 4.5, y - 4);
    } else if (verdict == Verdict.REJECTED) {
      lines.append(new Line2D.Double(x - 3.5, y - 3.5, x + 3.5, y + 3.5), false);
      lines.append(new Line2D.Double(x - 3.5, y + 3.5, x + 3.5, y - 3.5), false);
    } else if (status.isDoubtful()) {
      g.fill(new Ellipse2D.Double(x - 6.5, y - 6.5, 13, 13));
      Text.draw(g, status.failure().isEmpty() ? "?" : "!", Theme.BOLD, Theme.PAPER, x, y, 0.5);
    } else {
      lines.append(new Ellipse2D.Double(x - 3.5, y - 3.5, 7, 7), false);
    }
    g.draw(lines);
  }

  static Color colour(ReviewItem.Status status) {
    if (!status.failure().isEmpty()) return Theme.VERMILION;
    return switch (status.corrections().verdict()) {
      case ACCEPTED -> Theme.GREEN;
      case REJECTED -> Theme.VERMILION;
      case NONE -> status.isDoubtful() ? Theme.ORANGE : Theme.MUTED;
    };
  }

  private void head() {
    long accepted = count(Verdict.ACCEPTED);
    long rejected = count(Verdict.REJECTED);
    String text = (accepted + rejected) + " of " + items.size() + " reviewed";
    Text.draw(g, text, Theme.BOLD, Theme.INK, MARGIN_PX, 18, 0);
    double each = (area.width - 2.0 * MARGIN_PX) / items.size();
    g.setColor(Theme.faded(Theme.MUTED, 0.18));
    g.fill(new Rectangle2D.Double(MARGIN_PX, 32, each * items.size(), 4));
    g.setColor(Theme.GREEN);
    g.fill(new Rectangle2D.Double(MARGIN_PX, 32, each * accepted, 4));
    g.setColor(Theme.VERMILION);
    g.fill(new Rectangle2D.Double(MARGIN_PX + each * accepted, 32, each * rejected, 4));
  }

  private long count(Verdict verdict) {
    return items.stream().filter(item -> item.status().corrections().verdict() == verdict).count();
  }

  private List<Row> rows() {
    var rows = new ArrayList<Row>();
    String subject = "";
    for (ReviewItem item : items) {
      Entry entry = item.entry();
      if (!entry.subject().equals(subject) && !entry.subject().equals(entry.name())) {
        rows.add(new Row(item, true));
      }
      subject = entry.subject();
      rows.add(new Row(item, false));
    }
    return rows;
  }

  private void row(Row row, Rectangle place) {
    Entry entry = row.item.entry();
    double y = place.getCenterY();
    double right = place.width - MARGIN_PX;
    if (row.heading) {
      String person = Text.fitted(entry.subject(), Theme.BOLD, right - MARGIN_PX);
      Text.draw(g, person, Theme.BOLD, Theme.MUTED, MARGIN_PX, y + 2, 0);
      return;
    }
    places.put(row.item, place);
    if (row.item.equals(current)) {
      g.setColor(CURRENT);
      g.fill(place);
      g.setColor(Theme.BLUE);
      g.fillRect(0, place.y, 3, place.height);
    }
    ReviewItem.Status status = row.item.status();
    sign(g, status, MARGIN_PX + 10, y);
    String condition = Text.fitted(entry.condition(), Theme.SMALL, place.width / 3.0);
    Text.draw(g, condition, Theme.SMALL, Theme.MUTED, right, y, 1);
    double left = MARGIN_PX + 24;
    String name = entry.name() + (status.corrections().describe().isEmpty() ? "" : " *");
    double room = right - left - Text.width(condition, Theme.SMALL) - 6;
    Color ink = status.corrections().verdict() == Verdict.REJECTED ? Theme.MUTED : Theme.INK;
    Text.draw(g, Text.fitted(name, Theme.LABEL, room), Theme.LABEL, ink, left, y, 0);
  }
}
