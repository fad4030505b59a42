package org.seismoj.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A table of a page, filled row by row. A column whose cells are all empty is left out. */
public final class HtmlTable {
  private record Heading(String text, boolean numeric) {}

  private final List<Heading> headings = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  /** Adds columns of words. */
  public HtmlTable words(String... titles) {
    for (String title : titles) headings.add(new Heading(title, false));
    return this;
  }

  /** Adds columns of numbers, which stand to the right and show a dash where they are empty. */
  public HtmlTable numbers(String... titles) {
    for (String title : titles) headings.add(new Heading(title, true));
    return this;
  }

  /** Adds a row, with a cell for every column. */
  public HtmlTable row(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  /** The table; empty without rows. */
  public Html html() {
    if (rows.isEmpty()) return Html.EMPTY;
    int[] used =
        IntStream.range(0, headings.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .toArray();
    Html head = line("th", headings.stream().map(Heading::text).toList(), used);
    Html body = Html.of(rows.stream().map(row -> line("td", row, used)).toList());
    return Html.of(head.in("thead"), body.in("tbody")).in("table").in("div", "table");
  }

  private Html line(String tag, List<String> cells, int[] columns) {
    var line = new ArrayList<Html>();
    for (int column : columns) {
      boolean numeric = headings.get(column).numeric();
      String cell = numeric && cells.get(column).isEmpty() ? "–" : cells.get(column);
      line.add(Html.text(cell).element(tag, numeric ? "number" : ""));
    }
    return Html.of(line).in("tr");
  }
}
