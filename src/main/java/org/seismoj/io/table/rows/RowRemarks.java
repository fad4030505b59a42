package org.seismoj.io.table.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seismoj.io.table.cell.Dialect;
import org.seismoj.io.table.header.HeaderReader;
import org.seismoj.io.table.header.StatedHeader;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.io.table.source.TableSource;

/** Collects what stands between and behind a table's rows: blocks' headers, and comments. */
public final class RowRemarks {
  /** LabChart puts the channel's number, or a star for all, before each comment. */
  private static final Pattern COMMENT_START = Pattern.compile("#(?:\\*|\\d+) ");

  /** Some text that the parser found before or in a row; both count from the start of its share. */
  record Remark(int row, int line, String text, boolean inRow) {}

  /**
   * Rows that were recorded without a pause.
   *
   * @param startS the local time of the first, in seconds since 1970; NaN if not stated
   * @param alike whether it has the channels, units and rate of the table's first block
   */
  public record Block(long firstRow, long line, double startS, boolean alike) {}

  /** A comment on a row. */
  public record Comment(long row, String text) {}

  private final TableSource source;
  private final Optional<StatedHeader> stated;
  private final Dialect dialect;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Comment> comments = new ArrayList<>();
  private final List<String> header = new ArrayList<>();
  private long headerRow;
  private long headerLine;
  private int headerChars;

  public RowRemarks(TableSource source, Optional<StatedHeader> stated, Dialect dialect) {
    this.source = source;
    this.stated = stated;
    this.dialect = dialect;
    blocks.add(new Block(0, 1, stated.map(StatedHeader::startS).orElse(Double.NaN), true));
  }

  /** One at least, in order. */
  public List<Block> blocks() {
    return blocks;
  }

  public List<Comment> comments() {
    return comments;
  }

  void add(Remark remark, long rowsBefore, long linesBefore) {
    long row = rowsBefore + remark.row();
    if (remark.inRow()) {
      for (String text : COMMENT_START.split(remark.text(), -1)) addComment(row, text);
      return;
    }
    if (row > headerRow) endHeader();
    if (header.isEmpty()) {
      headerRow = row;
      headerLine = linesBefore + remark.line();
    }
    header.add(remark.text());
    headerChars += remark.text().length();
    if (header.size() > TableLimits.TITLE_LINES || headerChars > HeaderReader.BYTES) {
      throw source.fault(headerLine, "the header of this block is longer than the limit");
    }
  }

  private void addComment(long row, String cells) {
    String text = String.join(" ", dialect.split(cells)).strip();
    if (text.isEmpty() || comments.size() == TableLimits.COMMENTS) return;
    comments.add(
        new Comment(row, text.substring(0, Math.min(text.length(), TableLimits.COMMENT_CHARS))));
  }

  /** Takes the lines that were collected as the header of the rows after them, if they are one. */
  void endHeader() {
    if (header.isEmpty()) return;
    StatedHeader first = stated.orElseThrow();
    StatedHeader later = first.ofBlocks().orElseThrow().readBlock(header, dialect);
    blocks.add(new Block(headerRow, headerLine, later.startS(), first.isCarriedOnBy(later)));
    if (blocks.size() > TableLimits.BLOCKS) {
      throw source.fault("has over {} blocks, which is the limit", TableLimits.BLOCKS);
    }
    header.clear();
    headerChars = 0;
  }
}
