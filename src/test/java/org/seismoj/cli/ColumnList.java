package org.seismoj.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.point.Point;
import org.seismoj.tabular.Column;

/** Words the columns of the reference's tables: all are named, and no meaning is given twice. */
final class ColumnList {
  private static final String AS_ABOVE = "As above";

  private final Map<String, String> meaningsByKey = new HashMap<>();

  /** The lines for the next table. */
  List<String> entries(List<Column> columns) {
    Map<String, List<Column>> groups = new LinkedHashMap<>();
    String group = "";
    for (Column column : columns) {
      // A quartile or limit goes with the estimate before it.
      if (!column.meaning().matches("Its (lower|upper) (quartile|95 % limit)")) {
        boolean known = meaningsByKey.getOrDefault(column.key(), "").startsWith(column.meaning());
        group = known ? AS_ABOVE : forAnyPoint(column);
        if (!known) meaningsByKey.put(column.key(), column.meaning());
      }
      groups.computeIfAbsent(group, meaning -> new ArrayList<>()).add(column);
    }
    return groups.entrySet().stream().map(e -> entry(e.getKey(), e.getValue())).toList();
  }

  private static String entry(String shared, List<Column> columns) {
    String meaning =
        columns.size() > 1 || shared.equals(AS_ABOVE) ? shared : columns.get(0).meaning();
    return columns.stream().map(c -> "`" + c.key() + "`").collect(Collectors.joining(", "))
        + ": "
        + meaning.replaceFirst("^that", "That");
  }

  /** "Confidence in MC" for {@code mc_confidence} becomes "Confidence in that point". */
  private static String forAnyPoint(Column column) {
    String point = column.key().split("_")[0].toUpperCase(Locale.ROOT);
    if (Stream.of(Point.values()).noneMatch(p -> p.name().equals(point))) return column.meaning();
    return column
        .meaning()
        .replaceFirst("\\b" + point + "\\b( \\([^)]*\\)|, [a-z ]+$)?", "that point");
  }
}
