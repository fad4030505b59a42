package org.seismoj.io.unisens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Frames;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.io.binary.Spool;
import org.seismoj.io.binary.TextFile;

/** Reads the samples of a signal entry that is stored as CSV or XML. */
final class TextSamples {
  private static final int ROWS_PER_UPDATE = 1 << 16;

  private final Path file;
  private final Element entry;
  private final RecordingBuilder builder;
  private final CsvFormat format;
  private final double[] row;
  private final Spool spool;
  private long goodRows;
  private long badRows;
  private String firstBadPlace = "";

  TextSamples(Path file, Element entry, RecordingBuilder builder) {
    this.file = builder.use(file);
    this.entry = entry;
    this.builder = builder;
    this.format = CsvFormat.of(entry);
    this.spool = builder.spool();
    this.row = new double[entry.all("channel").size()];
  }

  Frames read(boolean xml) throws IOException {
    if (xml) {
      readXml();
    } else {
      readCsv();
    }
    if (goodRows == 0 && badRows > 0) {
      throw InputException.in(
          file, "no row has " + row.length + " numbers, written as its entry says");
    }
    if (badRows > 0) {
      builder.warn(
          "{} has {} rows that cannot be read, first at {}; they count as missing.",
          RecordFolder.nameOf(file),
          badRows,
          firstBadPlace);
    }
    return new Frames(spool.finish(), 0, Coding.DOUBLE, row.length);
  }

  private void readCsv() throws IOException {
    double size = (double) Files.size(file);
    long[] characters = {0};
    TextFile.forEachLine(
        file,
        (number, line) -> {
          characters[0] += line.length() + 1;
          if (number % ROWS_PER_UPDATE == 0) {
            double done = Math.min(1, (double) characters[0] / size);
            builder.progress().update("Reading " + entry.text("id"), done);
          }
          List<String> cells = format.cells(line);
          boolean heading =
              goodRows + badRows == 0 && cells.stream().noneMatch(TextSamples::looksLikeSample);
          if (!heading) add(cells, "line ", number);
        });
  }

  private void readXml() throws IOException {
    var cells = new ArrayList<String>();
    Xml.forEach(
        file,
        (element, content, parent) -> {
          String name = element.name();
          if (name.equals("data") && cells.size() <= row.length) cells.add(content.strip());
          if (name.equals("sample")) {
            add(cells, "sample ", goodRows + badRows + 1);
            cells.clear();
          }
        });
  }

  /** A row that cannot be read keeps its place, so that later samples keep their times. */
  private void add(List<String> cells, String placeKind, long place) throws IOException {
    boolean good = cells.size() >= row.length;
    for (int i = 0; good && i < cells.size(); i++) {
      String cell = cells.get(i);
      if (i < row.length) row[i] = format.number(cell);
      good =
          cell.isEmpty()
              || (i < row.length && (!Double.isNaN(row[i]) || cell.equalsIgnoreCase("NaN")));
    }
    if (good) {
      goodRows++;
    } else {
      if (badRows++ == 0) firstBadPlace = placeKind + place;
      Arrays.fill(row, Double.NaN);
    }
    // Short rows of many channels would fill the disk from a small file.
    Limit.MISSING_CELLS.check(file, (double) badRows * row.length);
    for (double value : row) spool.add(value);
  }

  private static boolean looksLikeSample(String cell) {
    return cell.matches("(?is)[-+]?[.,]?\\d.*|nan|#.*");
  }
}
