package org.seismoj.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.table.cell.Dialect;
import org.seismoj.io.table.header.AppLayout;
import org.seismoj.io.table.header.ColumnLabel;
import org.seismoj.io.table.header.ColumnSpec;
import org.seismoj.io.table.header.TableHeader;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.rows.ReadContext;
import org.seismoj.io.table.rows.RowRemarks;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.io.table.source.TableSource;
import org.seismoj.recording.Recording;
import org.seismoj.signal.Signal;

/**
 * Columns of equal length that another reader has found. Their time, rate and gaps are then told
 * just as those of a text table.
 *
 * @param rateHz the rate that the file states, or NaN
 */
public record NumberTable(String name, List<Column> columns, double rateHz) {
  private static final int BLOCK = 1 << 13;

  /** A column; only the order of its values counts, not their rate. */
  public record Column(String name, String unit, Signal values) {}

  /** The recording in some tables of one file. It has copies of their values. */
  public static Recording read(
      Path file, List<NumberTable> tables, ReadOptions options, Progress progress) {
    if (tables.stream().mapToInt(table -> table.columns.size()).sum() > TableLimits.COLUMNS) {
      throw InputException.in(
          file, "has over {} channels, which is the limit", TableLimits.COLUMNS);
    }
    try (var store = new ColumnStore()) {
      var reading =
          new ReadContext(options, progress, store, tables.size() > 1, new LinkedHashSet<>());
      var notes = new AppNotes(Map.of(), List.of(), Optional.empty(), List.of());
      var finder = new TrackFinder(reading, notes);
      List<SensorTrack> tracks =
          tables.stream()
              .flatMap(table -> finder.of(table.parsed(file, reading)).stream())
              .toList();
      return store.handOver(new TrackAssembly(reading, notes).of(tracks));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private ParsedTable parsed(Path file, ReadContext reading) {
    var source =
        new TableSource(
            file,
            String.valueOf(file.getFileName()),
            reading.severalTables() ? name : "",
            0,
            0,
            InputStream::nullInputStream);
    var values = new ArrayList<ParsedTable.Values>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      var field = new ColumnSpec(i, ColumnLabel.stated(column.name(), column.unit()), '.', null);
      ParsedTable.Values copy = copy(field, column.values(), reading);
      if (copy.present() > 0) values.add(copy);
    }
    if (values.isEmpty()) throw source.fault("has no samples");
    List<ColumnSpec> fields = values.stream().map(ParsedTable.Values::field).toList();
    var head =
        new TableHeader(
            new Dialect(',', false, false),
            fields,
            0,
            columns.size(),
            0,
            0,
            rateHz,
            Optional.empty(),
            List.of());
    var otherLines = new NumberColumn.Builder(reading.store(), true);
    double[] none = new double[BLOCK];
    long rows = values.get(0).column().length();
    while (otherLines.length() < rows) otherLines.addAll(none, BLOCK);
    return new ParsedTable(
        source,
        head,
        AppLayout.of(head),
        values,
        otherLines.build().first(rows),
        new RowRemarks(source, head));
  }

  private ParsedTable.Values copy(ColumnSpec field, Signal signal, ReadContext reading) {
    var column =
        new NumberColumn.Builder(
            reading.store(), field.mayBeTime() || reading.options().timeColumn() != null);
    double[] block = new double[BLOCK];
    long present = 0;
    long holes = 0;
    boolean wasPresent = false;
    for (long from = 0; from < signal.length(); from += BLOCK) {
      reading
          .progress()
          .update(
              "Reading",
              (field.index() + (double) from / (double) signal.length()) / columns.size());
      int count = (int) Math.min(BLOCK, signal.length() - from);
      signal.copy(from, block, 0, count);
      column.addAll(block, count);
      for (int i = 0; i < count; i++) {
        boolean isPresent = !Double.isNaN(block[i]);
        present += isPresent ? 1 : 0;
        holes += wasPresent && !isPresent ? 1 : 0;
        wasPresent = isPresent;
      }
    }
    return new ParsedTable.Values(field, column.build(), present, holes);
  }
}
