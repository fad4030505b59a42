package org.seismoj.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.edit.Verdict;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.Recipe;
import org.seismoj.pipeline.WaveSource;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;

/** Decides whose choice of waves each recording of a study follows. Safe for threads. */
final class Examples {
  /** Sources that are remembered; each holds one averaged beat. */
  private static final int MOST_KEPT = 256;

  /** More points set, then accepted; the manifest's order decides the rest. */
  private static final Comparator<Recipe> TRUST =
      Comparator.comparingLong(Examples::pins).thenComparing(Examples::isAccepted);

  private final List<Job> jobs;
  private final SavedFiles saved;
  private final Map<WaveSource, WaveSource> kept = new ConcurrentHashMap<>();

  Examples(List<Job> jobs, SavedFiles saved) {
    this.jobs = jobs;
    this.saved = saved;
  }

  /** Throws an {@link InputException} at once if the example of a whole run cannot be followed. */
  static void check(Map<String, String> options) {
    String key = Options.WAVES_FROM.key();
    WaveSource.named(
        Settings.DEFAULT.with(Map.of(key, options.getOrDefault(key, ""))), Progress.NONE);
  }

  /**
   * The recordings in groups that are best analysed together, by the manifest's order: a person's
   * where one follows another of them, and else each alone.
   */
  List<List<Job>> groups() {
    Set<String> joined =
        jobs.stream().filter(this::followsOwnPerson).map(Job::subject).collect(Collectors.toSet());
    var groups = new LinkedHashMap<Object, List<Job>>();
    for (Job job : jobs) {
      Object key = joined.contains(job.subject()) ? job.subject() : job;
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(job);
    }
    return List.copyOf(groups.values());
  }

  /**
   * What a job follows, as the saved analyses stand now. An equal source is analysed only once.
   *
   * @throws InputException if a file is missing, or recordings name each other
   */
  WaveSource of(Job job, WaveSource.Lender lender) {
    return of(List.of(job), lender);
  }

  /** The job, the one that it names in {@code waves_from}, the one that this names, and so on. */
  List<Job> chain(Job job) {
    var chain = new LinkedHashSet<Job>();
    Optional<Job> next = Optional.of(job);
    while (next.isPresent() && chain.add(next.get())) next = namedBy(next.get());
    return List.copyOf(chain);
  }

  private WaveSource of(List<Job> followers, WaveSource.Lender lender) {
    Job job = followers.get(followers.size() - 1);
    Settings settings = saved.recipe(job).settings();
    if (followsSubject(settings) && saved.applies()) return ofSubject(job, lender);
    Job example = namedBy(job).orElse(null);
    if (example == null) return shared(WaveSource.named(settings, lender.progress()));
    if (example.equals(job)) return WaveSource.NONE;
    List<Job> longer = Stream.concat(followers.stream(), Stream.of(example)).toList();
    if (followers.contains(example)) throw WaveSource.cycle(longer.stream().map(Job::name));
    return shared(WaveSource.of(saved.recipe(example), of(longer, lender), lender));
  }

  /**
   * A recording that was saved with {@code subject} was judged as it followed the others, and so is
   * no witness on its own. It hands on only its corrections, over the choice that it followed.
   */
  private WaveSource ofSubject(Job job, WaveSource.Lender lender) {
    List<Recipe> all = recordingsOf(job.subject());
    List<Recipe> free =
        all.stream()
            .filter(r -> !(r.settings().find(Options.WAVES_FROM).orElse("") instanceof Path))
            .toList();
    Recipe witness =
        free.stream()
            .filter(r -> !followsSubject(r.savedSettings()) && (pins(r) > 0 || isAccepted(r)))
            .max(TRUST)
            .orElse(null);
    long least = witness == null ? 0 : pins(witness);
    Recipe mended =
        free.stream()
            .filter(r -> pins(r) > least)
            .max(Comparator.comparingLong(Examples::pins))
            .orElse(null);
    if (mended == null && witness != null && witness.name().equals(job.name())) {
      return WaveSource.NONE;
    }
    WaveSource first =
        shared(
            witness == null
                ? WaveSource.bestSupported(all, lender)
                : WaveSource.of(witness, WaveSource.NONE, lender));
    return mended == null || mended.name().equals(job.name())
        ? first
        : shared(WaveSource.of(mended, first, lender));
  }

  /** Those that are not rejected, and whose saved analysis can be read. */
  private List<Recipe> recordingsOf(String subject) {
    return jobs.stream()
        .filter(job -> job.subject().equals(subject))
        .flatMap(job -> readable(job).stream())
        .filter(recipe -> recipe.corrections().verdict() != Verdict.REJECTED)
        .toList();
  }

  /**
   * The row that a job's {@code waves_from} names: by its saved analysis, or as its file's only
   * row.
   */
  private Optional<Job> namedBy(Job job) {
    Object named =
        readable(job).flatMap(recipe -> recipe.settings().find(Options.WAVES_FROM)).orElse("");
    if (!(named instanceof Path file)) return Optional.empty();
    List<Job> rows = saved.openersOf(file).stream().filter(row -> isNamedBy(row, file)).toList();
    return rows.size() == 1
        ? Optional.of(rows.get(0))
        : rows.stream().filter(row -> row.range().isEmpty()).findFirst();
  }

  private boolean isNamedBy(Job row, Path file) {
    return RecordingFiles.placeOf(row.file()).equals(RecordingFiles.placeOf(file))
        || readable(row).filter(recipe -> recipe.file().equals(file)).isPresent();
  }

  private boolean followsOwnPerson(Job job) {
    return readable(job).filter(recipe -> followsSubject(recipe.settings())).isPresent()
        || namedBy(job).filter(example -> example.subject().equals(job.subject())).isPresent();
  }

  private Optional<Recipe> readable(Job job) {
    try {
      return Optional.of(saved.recipe(job));
    } catch (InputException e) {
      return Optional.empty(); // Its own row tells what is wrong with it.
    }
  }

  private WaveSource shared(WaveSource source) {
    if (kept.size() > MOST_KEPT) kept.clear();
    return kept.computeIfAbsent(source, equal -> source);
  }

  private static boolean followsSubject(Settings settings) {
    return settings.find(Options.WAVES_FROM).filter(Options.SUBJECT::equals).isPresent();
  }

  static long pins(Recipe recipe) {
    return recipe.corrections().fiducialsMs().values().stream().filter(ms -> !ms.isNaN()).count();
  }

  private static boolean isAccepted(Recipe recipe) {
    return recipe.corrections().verdict() == Verdict.ACCEPTED;
  }
}
