package org.seismoj.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.Progress;
import org.seismoj.io.table.TextTable;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.SimulationFiles;

/** Small simulated studies, and their tables. */
final class Studies {
  static final Map<String, String> NO_FIGURES = Map.of("figures", "false");

  private Studies() {}

  /** People at 60 bpm or so at rest, and at 100 after exercise; returns their manifest. */
  static Path restAndRecovery(Path folder, int people) {
    var manifest = new StringBuilder("file,subject,condition\n");
    for (int person = 1; person <= people; person++) {
      for (String condition : List.of("rest", "recovery")) {
        String file = "data/p" + person + "-" + condition + ".hea";
        double bpm = condition.equals("rest") ? 60 + person : 100 + 3 * person;
        SimulationFiles.writeWfdb(
            Scenario.of(20)
                .withSeed(person)
                .withHeartRate(bpm)
                .withRates(200, 200)
                .withoutGyroscope()
                .simulate()
                .recording(),
            folder.resolve(file));
        manifest
            .append(file)
            .append(",p")
            .append(person)
            .append(',')
            .append(condition)
            .append('\n');
      }
    }
    AtomicFile.write(folder.resolve("manifest.csv"), manifest.toString());
    return folder.resolve("manifest.csv");
  }

  static Tally run(Path manifest, Map<String, String> options, Path out) {
    return Study.of(manifest, options, out).run(Progress.NONE, message -> {});
  }

  /** The first row that starts with some cells, by its columns' names. */
  static Map<String, String> row(Path table, String... start) {
    List<TextTable.Row> rows = TextTable.read(table).rows();
    TextTable.Row row =
        rows.stream()
            .filter(r -> r.cells().subList(0, start.length).equals(List.of(start)))
            .findFirst()
            .orElseThrow();
    List<String> keys = rows.get(0).cells();
    return IntStream.range(0, keys.size()).boxed().collect(Collectors.toMap(keys::get, row::cell));
  }

  /** Every file under a folder, hidden ones too, with its text. */
  static Map<String, String> contents(Path folder) throws IOException {
    var contents = new TreeMap<String, String>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return contents;
  }
}
