package org.seismoj.io.table.rows;

import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import org.seismoj.base.InputException;
import org.seismoj.io.table.header.AppLayout;
import org.seismoj.io.table.header.ColumnLabel;
import org.seismoj.io.table.header.ColumnSpec;
import org.seismoj.io.table.header.StatedHeader;
import org.seismoj.io.table.source.TableSource;

/**
 * A table's numbers, row by row as they stand in the file.
 *
 * @param stated what the header says, if it is that of a known program
 * @param statedRateHz the rate that the file gives, or NaN
 * @param columns the fields that hold any value; one at least
 * @param lines each row's line in the file
 */
public record ParsedTable(
    TableSource source,
    ReadContext reading,
    AppLayout layout,
    Optional<StatedHeader> stated,
    double statedRateHz,
    List<Values> columns,
    LongUnaryOperator lines,
    RowRemarks remarks) {
  /**
   * A field's values.
   *
   * @param present how many are not missing
   * @param holes how often a missing value follows one that is present
   */
  public record Values(ColumnSpec field, NumberColumn column, long present, long holes) {
    public ColumnLabel label() {
      return field.label();
    }

    public String name() {
      return field.label().name();
    }

    /** The first values that are present, up to {@code most}. */
    public double[] firstPresent(int most) {
      double[] found = new double[(int) Math.min(most, present)];
      int count = 0;
      for (long row = 0; count < found.length; row++) {
        if (!Double.isNaN(column.get(row))) found[count++] = column.get(row);
      }
      return found;
    }
  }

  public long rows() {
    return columns.get(0).column().length();
  }

  public long lineOf(long row) {
    return lines.applyAsLong(row);
  }

  /** Where columns that are derived from this table's are kept. */
  public ColumnStore store() {
    return reading.store();
  }

  public void warn(String sentence, Object... values) {
    reading.warn(source, sentence, values);
  }

  public InputException fault(String cause, Object... values) {
    return source.fault(cause, values);
  }

  /** The first columns' names, for a message. */
  public String names() {
    return columns.stream().map(Values::name).limit(40).collect(Collectors.joining(", "));
  }
}
