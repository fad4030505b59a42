package org.seismoj.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.Inputs;
import org.seismoj.base.Progress;
import org.seismoj.io.RecordingFiles;
import org.seismoj.report.Summary;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.tabular.Csv;
import org.seismoj.tabular.Table;

/** Many recordings of people in conditions, from a manifest or a folder, to group statistics. */
public final class Study {
  /** The report's name under the results. */
  public static final String REPORT = "report.html";

  private static final List<String> LABELS = List.of("subject", "condition");

  private final String name;
  private final List<Job> jobs;
  private final boolean illustrated;
  private final Path out;
  private final Inputs inputs;
  private final SavedFiles saved;
  private final Map<String, String> options;
  private final Set<String> outcomeKeys;

  private Study(Path source, List<Job> jobs, Settings common, Path out) {
    name = RecordingFiles.nameOf(source);
    this.jobs = jobs;
    illustrated = common.get(Options.FIGURES);
    this.out = out;
    saved = new SavedFiles(jobs, out, true);
    options = common.given();
    outcomeKeys = Comparison.outcomes(common);
    var files = new ArrayList<>(List.of(source));
    for (Job job : jobs) {
      files.add(job.file());
      files.addAll(Settings.filesIn(job.options()));
    }
    inputs = new Inputs(files);
    groupFiles().forEach(inputs::protect);
    inputs.protect(out.resolve(StudyOptions.FILE));
  }

  /**
   * Reads and checks a whole study, before any work.
   *
   * @param source a manifest, or a folder of recordings
   * @param options by key, for every recording; a manifest's cells go over them
   * @throws InputException with a line for each fault
   */
  public static Study of(Path source, Map<String, String> options, Path out) {
    Settings common = Settings.DEFAULT.with(options);
    Examples.check(options);
    var ofEach = new TreeMap<>(options);
    ofEach.remove(Options.OUTCOMES.key());
    List<Job> jobs =
        Files.isDirectory(source)
            ? Job.of(
                StudyFolder.recordings(
                    source, out, usesSaved(options), common.isGiven(Options.RANGE_S)),
                ofEach)
            : Manifest.read(source, ofEach);
    return new Study(source, jobs, common, out);
  }

  /**
   * Analyses the recordings that have no current result, then writes the summary, the statistics
   * and the report.
   *
   * @param messages is told each failure and new warning, as a line that names its recording
   */
  public Tally run(Progress progress, Consumer<String> messages) {
    List<Outcome> outcomes = analyse(new Part(1, 1), progress, messages);
    StudyOptions.write(options, out);
    Tally tally = Tally.of(outcomes, LABELS);
    Group group = Group.of(outcomes, outcomeKeys);
    var warnings = new ArrayList<>(group.warnings());
    WaveAgreement.warning(outcomes, out).ifPresent(warnings::add);
    warnings.forEach(messages);
    Map<GroupTable, Table> tables = new EnumMap<>(GroupTable.class);
    for (GroupTable kind : GroupTable.values()) tables.put(kind, kind.of(group));
    tables.forEach((kind, table) -> Csv.write(out.resolve(kind.fileName()), table));
    if (illustrated) {
      AtomicFile.write(
          out.resolve(REPORT),
          new StudyReport(group, tables, warnings).page(name, ContactSheet.of(outcomes, out)));
    }
    Csv.write(out.resolve(Summary.FILE), tally.summary());
    return tally;
  }

  /** Analyses a share of the recordings, and leaves the gathering to a later {@link #run}. */
  public Tally runPart(Part part, Progress progress, Consumer<String> messages) {
    return Tally.of(analyse(part, progress, messages), LABELS);
  }

  /**
   * The recordings, for checking and correcting them one at a time.
   *
   * @throws InputException if the study ignores saved analyses
   */
  public StudyReview review() {
    return new StudyReview(jobs, saved, out);
  }

  /** The options, by key, of the last whole run into a folder; none if there was no such run. */
  public static Map<String, String> lastOptions(Path out) {
    return StudyOptions.read(out);
  }

  /**
   * The group's files go first, so that a run that is cut short leaves none that is out of date.
   */
  private List<Outcome> analyse(Part part, Progress progress, Consumer<String> messages) {
    groupFiles().forEach(AtomicFile::remove);
    var examples = new Examples(jobs, saved);
    var outcomes = new HashMap<String, Outcome>();
    new Runner(part.of(examples.groups()), out, examples, saved, inputs, progress)
        .run(messages)
        .forEach(o -> outcomes.put(o.job().name(), o));
    return jobs.stream().map(job -> outcomes.get(job.name())).filter(Objects::nonNull).toList();
  }

  static boolean usesSaved(Map<String, String> options) {
    String key = Options.SAVED.key();
    return Settings.DEFAULT
        .with(Map.of(key, options.getOrDefault(key, "")))
        .get(Options.SAVED)
        .equals("use");
  }

  private List<Path> groupFiles() {
    return Stream.concat(
            Stream.of(Summary.FILE, REPORT),
            Stream.of(GroupTable.values()).map(GroupTable::fileName))
        .map(out::resolve)
        .toList();
  }
}
