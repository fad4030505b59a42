package org.seismoj.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.edit.Verdict;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.Recipe;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.pipeline.WaveSource;
import org.seismoj.point.Point;
import org.seismoj.report.Summary;
import org.seismoj.settings.Options;

/**
 * A study's recordings, one at a time: each opens as the study would analyse it, and its
 * corrections are saved where the study reads them. Safe for threads.
 */
public final class StudyReview {
  /** A recording of the study; its name is unique. The condition may be empty. */
  public record Entry(String name, String subject, String condition, Path file) {}

  private final Map<Entry, Job> jobs = new LinkedHashMap<>();
  private final SavedFiles files;
  private final Examples examples;
  private final Path out;

  StudyReview(List<Job> all, SavedFiles files, Path out) {
    if (!all.stream().allMatch(job -> Study.usesSaved(job.options()))) {
      throw new InputException("a study with saved=ignore would not read what a review saves");
    }
    all.forEach(
        job -> jobs.put(new Entry(job.name(), job.subject(), job.condition(), job.file()), job));
    this.files = files;
    examples = new Examples(all, files);
    this.out = out;
  }

  /** In the manifest's order. */
  public List<Entry> entries() {
    return List.copyOf(jobs.keySet());
  }

  /** Its row when the study last ran, which may be out of date; empty if it has none. Quick. */
  public Optional<Summary> lastSummary(Entry entry) {
    return Receipt.summaryIn(out.resolve(job(entry).folder()));
  }

  /**
   * From 0 to 1: the least of the confidence in AO and AC, and the share of analysed beats. Under
   * {@link org.seismoj.point.Fiducial#DOUBTFUL}, the study counts a recording as doubtful.
   */
  public static double trust(Summary summary) {
    double trust = summary.number("analysed_pct") / 100;
    for (Point point : List.of(Point.AO, Point.AC)) {
      if (Double.isNaN(summary.number(point.key() + "_ms"))) return 0;
      double confidence = summary.number(point.key() + "_confidence");
      if (confidence < trust) trust = confidence;
    }
    return trust;
  }

  /** What is saved of it, with its verdict, read without the recording. */
  public Optional<SavedAnalysis> saved(Entry entry) {
    return files.find(job(entry)).map(SavedAnalysis::read);
  }

  /**
   * Nothing is computed yet. It follows its example as that is saved now, so open a person's other
   * recordings again after saving one. The caller closes its {@link Analysis#recording}.
   */
  public Analysis open(Entry entry, Progress progress) {
    WaveSource waves = examples.of(job(entry), WaveSource.Lender.opening(progress));
    return files.open(job(entry), progress).following(waves);
  }

  /** The keys of the options that the manifest or the run gives, which override what is saved. */
  public Set<String> fixedKeys(Entry entry) {
    return job(entry).options().keySet();
  }

  /**
   * Saves a recording, and has its person's other recordings follow its choice of waves. Left alone
   * are those with a verdict or a set point, those that it follows itself, and those for which the
   * manifest or the run names an example.
   *
   * @return those that follow it now; open them again
   */
  public synchronized List<Entry> handOn(Entry entry, Analysis analysis, Progress progress) {
    Path example = save(entry, analysis, saved(entry).map(SavedAnalysis::windows).orElse(Map.of()));
    List<Job> followed = examples.chain(job(entry));
    var followers = new ArrayList<Entry>();
    jobs.forEach(
        (other, job) -> {
          if (!other.subject.equals(entry.subject) || followed.contains(job)) return;
          Recipe recipe = files.recipe(job);
          String fixed = job.options().getOrDefault(Options.WAVES_FROM.key(), Options.SUBJECT);
          if (recipe.corrections().verdict() != Verdict.NONE
              || Examples.pins(recipe) > 0
              || !fixed.equalsIgnoreCase(Options.SUBJECT)) return;
          Map<String, String> windows = recipe.saved().map(SavedAnalysis::windows).orElse(Map.of());
          SavedAnalysis own =
              WaveSource.Lender.opening(progress)
                  .lend(recipe, opened -> SavedAnalysis.of(opened, windows));
          files.save(
              job,
              own.with(own.settings().with(Map.of(Options.WAVES_FROM.key(), example.toString()))));
          followers.add(other);
        });
    return followers;
  }

  /**
   * Saves its settings and corrections, atomically.
   *
   * @return the file: beside the recording or, if that cannot be written, among the results
   */
  public synchronized Path save(Entry entry, Analysis analysis, Map<String, String> windows) {
    return files.save(job(entry), SavedAnalysis.of(analysis, windows));
  }

  private Job job(Entry entry) {
    return Objects.requireNonNull(jobs.get(entry));
  }
}
