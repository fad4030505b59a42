package org.seismoj.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.point.Point;
import org.seismoj.report.Summary;

/**
 * A study's recordings, one at a time: each opens as the study would analyse it, and its
 * corrections are saved where the study reads them. Safe for threads.
 */
public final class StudyReview {
  /** A recording of the study; its name is unique. The condition may be empty. */
  public record Entry(String name, String subject, String condition, Path file) {}

  private final Map<Entry, Job> jobs = new LinkedHashMap<>();
  private final SavedFiles files;
  private final Path out;

  StudyReview(List<Job> all, SavedFiles files, Path out) {
    if (!all.stream().allMatch(job -> Study.usesSaved(job.options()))) {
      throw new InputException("a study with saved=ignore would not read what a review saves");
    }
    all.forEach(
        job -> jobs.put(new Entry(job.name(), job.subject(), job.condition(), job.file()), job));
    this.files = files;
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

  /** Nothing is computed yet. The caller closes its {@link Analysis#recording}. */
  public Analysis open(Entry entry, Progress progress) {
    return files.open(job(entry), progress);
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
