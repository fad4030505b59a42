package org.seismoj.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.WaveSource;

/**
 * The analyses of a group of recordings while one thread works through it. One that has served as
 * an example is kept for its own turn, if the group is small, and so is analysed only once.
 */
final class OpenAnalyses implements AutoCloseable {
  private final List<Job> waiting;
  private final boolean keepsAll;
  private final Function<Job, Analysis> opener;
  private final Map<String, Analysis> byName = new HashMap<>();

  OpenAnalyses(List<Job> group, boolean keepsAll, Function<Job, Analysis> opener) {
    waiting = new ArrayList<>(group);
    this.keepsAll = keepsAll;
    this.opener = opener;
  }

  /** It stays open until {@link #finish}. */
  synchronized Analysis open(Job job) {
    return byName.computeIfAbsent(job.name(), name -> opener.apply(job));
  }

  /** The analysis of that name, if it is open, or worth keeping so. */
  synchronized Optional<Analysis> find(String name) {
    return waiting.stream()
        .filter(job -> job.name().equals(name) && (keepsAll || byName.containsKey(name)))
        .findFirst()
        .map(this::open);
  }

  synchronized void finish(Job job) {
    waiting.remove(job);
    Analysis analysis = byName.remove(job.name());
    if (analysis != null) analysis.recording().close();
  }

  @Override
  public synchronized void close() {
    List.copyOf(waiting).forEach(this::finish);
  }

  /** Lends these analyses to the thread that made it, and opens any other for the occasion. */
  WaveSource.Lender lender(Progress progress) {
    Thread owner = Thread.currentThread();
    return new WaveSource.Lender(
        progress, name -> Thread.currentThread().equals(owner) ? find(name) : Optional.empty());
  }
}
