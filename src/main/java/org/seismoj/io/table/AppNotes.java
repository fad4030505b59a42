package org.seismoj.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import org.seismoj.base.InputException;
import org.seismoj.io.table.cell.ClockStyle;
import org.seismoj.io.table.source.TableBundle;
import org.seismoj.io.table.source.TableSource;
import org.seismoj.io.table.time.WallClock;

/**
 * What apps write beside their tables: Sensor Logger's {@code Metadata.csv} and phyphox's {@code
 * meta/time.csv}.
 *
 * @param properties Sensor Logger's, by their names in lower case
 * @param starts each time that phyphox was started or resumed
 */
record AppNotes(
    Map<String, String> properties,
    List<Start> starts,
    Optional<WallClock> wallClock,
    List<Path> files) {
  static final AppNotes NONE = new AppNotes(Map.of(), List.of(), Optional.empty(), List.of());

  static final String METADATA = "Metadata.csv";
  static final String EVENTS = "meta/time.csv";

  /** At {@code experimentS}, phyphox's clock had stood still for {@code pausedS} in all. */
  record Start(double experimentS, double pausedS) {}

  static AppNotes read(TableBundle bundle) throws IOException {
    var files = new ArrayList<Path>();
    var properties = new HashMap<String, String>();
    List<TextTable.Row> metadata = rowsOf(bundle.beside(METADATA), files);
    if (metadata.size() > 1) {
      List<String> names = metadata.get(0).cells();
      for (int i = 0; i < names.size(); i++) {
        properties.put(names.get(i).toLowerCase(Locale.ROOT), metadata.get(1).cell(i));
      }
    }
    List<TextTable.Row> events =
        rowsOf(bundle.beside(EVENTS), files).stream()
            .filter(
                row ->
                    row.cell(0).equals("START") && Double.isFinite(row.number(1) + row.number(2)))
            .toList();
    if (events.isEmpty()) return new AppNotes(properties, List.of(), Optional.empty(), files);
    double zeroS = events.get(0).number(2) - events.get(0).number(1);
    var starts = new ArrayList<Start>();
    for (TextTable.Row row : events) {
      starts.add(new Start(row.number(1), Math.max(0, row.number(2) - row.number(1) - zeroS)));
    }
    ClockStyle style = ClockStyle.of(events.get(0).cell(3));
    boolean local = style != null && !Double.isNaN(style.offsetS());
    var wallClock = new WallClock(zeroS + (style != null && local ? style.offsetS() : 0), local);
    return new AppNotes(properties, starts, Optional.of(wallClock), files);
  }

  /** Notes that cannot be read are as good as none. */
  private static List<TextTable.Row> rowsOf(Optional<TableSource> source, List<Path> files)
      throws IOException {
    if (source.isEmpty()) return List.of();
    try (InputStream in = source.get().open()) {
      List<TextTable.Row> rows = TextTable.read(source.get().file(), in, null, false).rows();
      boolean ofApp =
          !rows.isEmpty()
              && Math.max(rows.get(0).indexOf("platform"), rows.get(0).indexOf("experiment time"))
                  >= 0;
      if (ofApp) files.add(source.get().file());
      return ofApp ? rows : List.of();
    } catch (InputException e) {
      return List.of();
    }
  }

  /** Times with the pauses before them added, so that a pause is a gap. */
  LongToDoubleFunction withPauses(LongToDoubleFunction times) {
    if (starts.size() < 2) return times;
    double[] resumed = starts.stream().mapToDouble(Start::experimentS).toArray();
    return row -> {
      double timeS = times.applyAsDouble(row);
      int found = Arrays.binarySearch(resumed, timeS);
      return timeS + starts.get(Math.max(0, (found < 0 ? -found - 1 : found) - 1)).pausedS();
    };
  }

  /** Whether accelerations have Apple's sign; empty if the notes do not tell. */
  Optional<Boolean> appleSign() {
    boolean standard = "true".equalsIgnoreCase(properties.get("standardisation"));
    return Optional.ofNullable(properties.get("platform"))
        .map(platform -> platform.equalsIgnoreCase("ios") && !standard);
  }

  Optional<ZoneId> zone() {
    try {
      return Optional.ofNullable(properties.get("recording timezone")).map(ZoneId::of);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
