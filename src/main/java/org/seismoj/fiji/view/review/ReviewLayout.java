package org.seismoj.fiji.view.review;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.edit.Verdict;
import org.seismoj.fiji.view.figure.AverageMarks;
import org.seismoj.fiji.view.figure.BeatZoom;
import org.seismoj.fiji.view.review.ReviewItem.Page;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.report.figure.AverageFigure;

/**
 * What a drawing of the review has where: the list at the left, the beat in the middle, and the
 * facts at the right.
 *
 * @param rows the recordings in sight
 * @param marks empty if there is no averaged beat
 */
public record ReviewLayout(
    ReviewView.Shown shown,
    Map<ReviewItem, Rectangle> rows,
    int scrolled,
    Rectangle list,
    Rectangle facts,
    Optional<AverageMarks> marks) {
  private static final int LIST_PX = 230;
  private static final int FACTS_PX = 290;

  /** More curves than this would hide the one in front. */
  private static final int MOST_BEHIND = 8;

  static ReviewLayout paint(
      Graphics2D g,
      Dimension size,
      ReviewList all,
      ReviewView.Shown shown,
      BeatZoom zoom,
      int scrolled) {
    var list = new Rectangle(0, 0, Math.min(LIST_PX, size.width / 5), size.height);
    int factsPx = Math.min(FACTS_PX, size.width / 4);
    var facts = new Rectangle(size.width - factsPx, 0, factsPx, size.height);
    var rows = new ListPainter(g, list, all.items(), shown.item());
    int kept = rows.paint(scrolled);
    List<ReviewItem> person = all.personOf(shown.item());
    new FactsPainter(g, facts).paint(shown, person);
    var middle = new Rectangle(list.width + 4, 2, facts.x - list.width - 8, size.height - 2);
    Optional<AverageMarks> marks = Optional.empty();
    Optional<Page> page = shown.page().filter(found -> found.analysis().average().isPresent());
    if (page.isPresent()) {
      Figure figure = zoom.applyTo(figure(page.get(), shown.item(), person));
      marks =
          Optional.of(
              new AverageMarks(
                  page.get().session(), page.get().analysis(), draw(g, figure, middle)));
    } else {
      String why = shown.page().isEmpty() ? " cannot be analysed." : " has no averaged beat.";
      String text = Text.fitted(shown.item().entry().name() + why, Theme.TITLE, middle.width);
      Text.draw(g, text, Theme.TITLE, Theme.MUTED, middle.getCenterX(), middle.getCenterY(), 0.5);
    }
    return new ReviewLayout(shown, rows.places(), kept, list, facts, marks);
  }

  Optional<ReviewItem> itemAt(MouseEvent e) {
    return rows.entrySet().stream()
        .filter(row -> row.getValue().contains(e.getPoint()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Figure figure(Page page, ReviewItem item, List<ReviewItem> person) {
    OtherBeat front = OtherBeat.of(page.analysis(), page.summary()).orElseThrow();
    List<OtherBeat> others =
        person.stream()
            .filter(other -> !other.equals(item))
            .filter(other -> other.status().corrections().verdict() != Verdict.REJECTED)
            .flatMap(other -> other.beat().stream())
            .limit(MOST_BEHIND)
            .toList();
    Figure average =
        AverageFigure.over(
            page.analysis(), scg -> others.forEach(other -> other.addBehind(front, scg)));
    return page.beats().map(beats -> average.above(beats.panel())).orElse(average);
  }

  private static List<Mapping> draw(Graphics2D g, Figure figure, Rectangle area) {
    var moved = (Graphics2D) g.create(area.x, area.y, area.width, area.height);
    List<Mapping> panels =
        figure.drawPanels(moved, area.width, area.height, area.width > 700 ? 1.1 : 1);
    moved.dispose();
    return panels.stream()
        .map(m -> new Mapping(moved(m.x(), area.x), moved(m.y(), area.y)))
        .toList();
  }

  private static PixelScale moved(PixelScale scale, int px) {
    return new PixelScale(scale.from(), scale.to(), scale.firstPx() + px, scale.lastPx() + px);
  }
}
