package org.seismoj.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.table.cell.Dialect;
import org.seismoj.io.table.header.AppLayout;
import org.seismoj.io.table.header.ColumnLabel;
import org.seismoj.io.table.header.ColumnSpec;
import org.seismoj.io.table.header.StatedHeader;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.rows.ReadContext;
import org.seismoj.io.table.rows.RowRemarks;
import org.seismoj.io.table.rows.ValuesBuilder;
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
      var finder = new TrackFinder(AppNotes.NONE);
      List<SensorTrack> tracks =
          tables.stream()
              .flatMap(table -> finder.of(table.parsed(file, reading)).stream())
              .toList();
      return store.handOver(new TrackAssembly(AppNotes.NONE).of(tracks));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private ParsedTable parsed(Path file, ReadContext reading) {
    String stem = reading.severalTables() ? name : "";
    String fileName = String.valueOf(file.getFileName());
    var source = new TableSource(file, fileName, stem, 0, 0, InputStream::nullInputStream);
    var values = new ArrayList<ParsedTable.Values>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      var field = new ColumnSpec(i, ColumnLabel.stated(column.name(), column.unit()), '.', null);
      ParsedTable.Values copy = copy(field, column.values(), reading);
      if (copy.present() > 0) values.add(copy);
    }
    if (values.isEmpty()) throw source.fault("has no samples");
    Optional<StatedHeader> stated = Optional.empty();
    AppLayout layout =
        AppLayout.of(values.stream().map(ParsedTable.Values::field).toList(), stated);
    var remarks = new RowRemarks(source, stated, new Dialect(',', false, false));
    return new ParsedTable(
        source, reading, layout, stated, rateHz, values, row -> row + 1, remarks);
  }

  private ParsedTable.Values copy(ColumnSpec field, Signal signal, ReadContext reading) {
    var values = new ValuesBuilder(field, reading);
    double[] block = new double[BLOCK];

    for (long from = 0; from < signal.length(); from += BLOCK) {
      double done = field.index() + (double) from / (double) signal.length();
      reading.progress().update("Reading", done / columns.size());
      int count = (int) Math.min(BLOCK, signal.length() - from);
      signal.copy(from, block, 0, count);
      values.addAll(block, count);
    }
    return values.build(signal.length());
  }
}
