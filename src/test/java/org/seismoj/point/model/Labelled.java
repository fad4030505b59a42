package org.seismoj.point.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.stats.Quantiles;

/**
 * A public recording with what is known of it. All labels are made by program, except the patients'
 * R times, which are their authors'.
 *
 * <p>AO has no reference, so its labels are a model's reading. With an ECG it is the peak with the
 * largest rise after a peak and a trough at the usual times. On phones it is the steep, loud peak
 * that is the same wave in all of a person's visits and gives a normal ejection time at rest.
 *
 * @param person the number of the person within the set, in sorted order
 * @param rS empty without an ECG
 * @param s2Ms the onset of the second heart sound after R; NaN if not known
 * @param aoS the times of AO in a few beats
 */
public record Labelled(
    Source source,
    String name,
    Path file,
    int person,
    boolean atRest,
    double[] rS,
    double s2Ms,
    double[] aoS) {
  private static final Path AO_LABELS =
      Path.of("src/test/resources/org/seismoj/point/model/ao-labels.csv");

  /** A set of recordings, by its folder. */
  public enum Source {
    APEX("senssmarttech"),
    PATIENTS("patients"),
    PHONES("retest");

    private final String folder;

    Source(String folder) {
      this.folder = folder;
    }

    /** Its recordings, from the folder that holds all sets. */
    public List<Labelled> read(Path data) {
      Path here = data.resolve(folder);
      List<String[]> rows = rows(here.resolve(this == PHONES ? "manifest.csv" : "records.csv"));
      int personColumn = this == PATIENTS ? 0 : 1;
      List<String> people =
          rows.stream()
              .map(row -> row[personColumn])
              .distinct()
              .sorted(Comparator.comparing(String::length).thenComparing(id -> id))
              .toList();
      Map<String, double[]> rS = this == PHONES ? Map.of() : times(here.resolve("r_peaks.csv"));
      Map<String, double[]> aoS = times(AO_LABELS);
      var all = new ArrayList<Labelled>();
      for (String[] row : rows) {
        String name = row[0].split("\\.", -1)[0];
        String s2 = this == PHONES ? "" : row[row.length - 1];
        all.add(
            new Labelled(
                this,
                name,
                here.resolve(this == PHONES ? row[0] : name + ".hea"),
                people.indexOf(row[personColumn]),
                this != APEX || row[5].equals("rest"),
                rS.getOrDefault(name, new double[0]),
                s2.isEmpty() ? Double.NaN : Double.parseDouble(s2),
                aoS.getOrDefault(name, new double[0])));
      }
      return all;
    }
  }

  /** Every third person took no part in the choice of features and limits. */
  boolean isHeldBack() {
    return person % 3 == 2;
  }

  public Analysis open(Map<String, String> options) {
    return Analysis.open(file, options, Progress.NONE);
  }

  /** How long after their nearest anchors some times lie: the median, in ms. */
  public static double afterMs(double[] timesS, double[] anchorsS) {
    return 1000
        * Quantiles.median(
            Arrays.stream(timesS)
                .map(
                    t ->
                        Arrays.stream(anchorsS)
                            .map(anchor -> t - anchor)
                            .reduce((a, b) -> Math.abs(a) < Math.abs(b) ? a : b)
                            .orElse(Double.NaN))
                .toArray());
  }

  /** The numbers of all rows that begin with a record's name. */
  private static Map<String, double[]> times(Path table) {
    return rows(table).stream()
        .collect(
            Collectors.groupingBy(
                row -> row[0],
                Collectors.collectingAndThen(
                    Collectors.toList(),
                    own ->
                        own.stream()
                            .flatMap(row -> Arrays.stream(row).skip(1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())));
  }

  private static List<String[]> rows(Path table) {
    try {
      return Files.readAllLines(table).stream().skip(1).map(line -> line.split(",", -1)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
