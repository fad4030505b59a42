package org.seismoj.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seismoj.io.table.header.ColumnLabel;
import org.seismoj.io.table.rows.ParsedTable;

/**
 * Names the channels of a recording's tables, with the table's name where a column's says too
 * little.
 */
final class ChannelNames {
  private static final Pattern BARE =
      Pattern.compile("(?i)[xyz]([ _-]?axis)?|values?|data|raw|signal|column \\d+");

  /** A lone table's name counts only if it shows that its x, y and z are no acceleration. */
  private static final Pattern OTHER_SENSOR =
      Pattern.compile("(?i)gyro|magnet|(?<![a-z])magn?(?![a-z])|compass|^gravity$|^linear acc");

  /** What a browser or a file manager adds to the name of a copy. */
  private static final Pattern COPY_NUMBER = Pattern.compile("[ _-]*\\(?\\d+\\)?$");

  private final List<ParsedTable> tables;

  ChannelNames(List<ParsedTable> tables) {
    this.tables = tables;
  }

  /** Whether two tables have the same columns, and their names do not tell two sensors. */
  static boolean areTwoRecordings(ParsedTable one, ParsedTable other) {
    Stream<String> stems = Stream.of(one, other).map(table -> table.source().stem());
    boolean numbered = stems.map(stem -> stem.replaceAll("\\d", "")).distinct().count() == 1;
    return labelsOf(one).equals(labelsOf(other))
        && (numbered || labelsOf(one).stream().anyMatch(ColumnLabel::isCardiac));
  }

  String of(ParsedTable table, ColumnLabel label) {
    String name = label.name();
    String stem = table.source().stem();
    String ofSensor = COPY_NUMBER.matcher(stem).replaceFirst("") + " " + name;
    if (table.layout().sensorOf(name).isEmpty() && table.layout().sensorOf(ofSensor).isPresent()) {
      return ofSensor;
    }
    boolean bare =
        BARE.matcher(name).matches() && (tables.size() > 1 || OTHER_SENSOR.matcher(stem).find());
    boolean shared = tables.stream().filter(other -> hasColumn(other, name)).count() > 1;
    return bare || shared ? stem + " " + name : name;
  }

  private static List<ColumnLabel> labelsOf(ParsedTable table) {
    return table.columns().stream().map(ParsedTable.Values::label).toList();
  }

  private static boolean hasColumn(ParsedTable table, String name) {
    return table.columns().stream().anyMatch(column -> column.name().equalsIgnoreCase(name));
  }
}
