package org.seismoj.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.edit.Verdict;
import org.seismoj.io.RecordingFiles;
import org.seismoj.point.Fiducial;
import org.seismoj.point.model.Example;
import org.seismoj.point.model.Reading;
import org.seismoj.point.tracked.TrackedRule;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;

/**
 * The recordings whose choice of waves an analysis follows. They are analysed when that choice is
 * first asked for, and only the averaged beat is kept, so many analyses can share one source.
 */
public final class WaveSource {
  public static final WaveSource NONE = new WaveSource("", List.of(), null, () -> Followed.NOTHING);

  /** Options that hold for one file alone; an example that is a bare recording gets the others. */
  private static final List<Option<?>> OF_ONE_FILE =
      List.of(Options.WAVES_FROM, Options.RANGE_S, Options.R_TIMES, Options.DIARY, Options.START);

  /**
   * What came of it.
   *
   * @param name of the example, for the summary; empty if there is none
   */
  record Followed(String name, Optional<Example> example, List<Message> warnings) {
    static final Followed NOTHING = new Followed("", Optional.empty(), List.of());

    static Followed nothing(String why) {
      Message warning = Message.Kind.OTHER_WAVES.warning("waves_from was not used: " + why + ".");
      return new Followed("", Optional.empty(), List.of(warning));
    }
  }

  /**
   * Lends the analysis of a recipe: the one that is {@code open} under its name, else a new one.
   */
  public record Lender(Progress progress, Function<String, Optional<Analysis>> open) {
    /** One that opens each, and closes it again. */
    public static Lender opening(Progress progress) {
      return new Lender(progress, name -> Optional.empty());
    }

    public <T> T lend(Recipe recipe, Function<Analysis, T> use) {
      Optional<Analysis> kept = open.apply(recipe.name());
      if (kept.isPresent()) return use.apply(kept.get());
      Analysis analysis = recipe.with(Options.WAVES_FROM, "").open(progress);
      try {
        return use.apply(analysis);
      } finally {
        analysis.recording().close();
      }
    }
  }

  /** What the vote for the best-supported choice needs of a recording. */
  private record Voter(String name, Reading reading, double rateHz, TrackedRule rule) {}

  private final String kind;
  private final List<Recipe> recipes;
  private final @Nullable WaveSource earlier;
  private final Supplier<Followed> work;
  private final String stamp;
  private @Nullable Followed followed;
  private @Nullable String fingerprint;

  private WaveSource(
      String kind, List<Recipe> recipes, @Nullable WaveSource earlier, Supplier<Followed> work) {
    this.kind = kind;
    this.recipes = recipes;
    this.earlier = earlier;
    this.work = work;
    stamp =
        describe(files -> files + " " + Checksum.stamps(files))
            + (earlier == null ? "" : earlier.stamp);
  }

  /** The choice of one recording, corrections included; it follows {@code itsOwn} in turn. */
  public static WaveSource of(Recipe example, WaveSource itsOwn, Lender lender) {
    if (example.corrections().verdict() == Verdict.REJECTED) {
      return new WaveSource(
          "rejected",
          List.of(example),
          null,
          () -> Followed.nothing(example.name() + " is rejected"));
    }
    Supplier<Followed> work =
        () -> {
          try {
            return lender.lend(example, analysis -> choiceOf(analysis.following(itsOwn)));
          } catch (InputException e) {
            throw new InputException("waves_from: " + e.getMessage(), e);
          }
        };
    return new WaveSource("example", List.of(example), itsOwn, work);
  }

  /** The choice that recordings of one person support best. One that cannot be read has no vote. */
  public static WaveSource bestSupported(List<Recipe> recordings, Lender lender) {
    return new WaveSource("vote", recordings, null, () -> vote(recordings, lender));
  }

  /**
   * What {@code waves_from} names, outside a study.
   *
   * @throws InputException if a file is missing, or files name each other
   */
  public static WaveSource named(Settings settings, Progress progress) {
    return named(settings, List.of(), Lender.opening(progress));
  }

  private static WaveSource named(Settings settings, List<Path> passed, Lender lender) {
    Object named = settings.find(Options.WAVES_FROM).orElse(null);
    if (named == null) return NONE;
    if (!(named instanceof Path file)) {
      return new WaveSource(
          "subject",
          List.of(),
          null,
          () -> Followed.nothing("only a study knows a subject's other recordings"));
    }
    if (passed.indexOf(file) >= Math.max(0, passed.size() - 1)) return NONE; // It names itself.
    List<Path> chain = Stream.concat(passed.stream(), Stream.of(file)).toList();
    if (passed.contains(file)) throw cycle(chain.stream().map(Path::getFileName));
    if (!Files.exists(file)) throw new InputException("waves_from: " + file + " is not found");
    var options = new HashMap<>(settings.given());
    OF_ONE_FILE.forEach(option -> options.remove(option.key()));
    Recipe example =
        Recipe.of(
            RecordingFiles.nameOf(file), file, SavedAnalysis.isSaved(file) ? Map.of() : options);
    return of(example, named(example.settings(), chain, lender), lender);
  }

  /** The error for recordings of which each follows the next. */
  public static InputException cycle(Stream<?> names) {
    String chain = names.map(String::valueOf).collect(Collectors.joining(" follows "));
    return new InputException(
        "waves_from goes round in a circle: " + chain + "; give one of them waves_from=auto");
  }

  /** Changes when anything does that the choice rests on. Its files are read, not analysed. */
  public synchronized String fingerprint() {
    if (fingerprint == null) {
      fingerprint = describe(Checksum::of) + (earlier == null ? "" : earlier.fingerprint());
    }
    return fingerprint;
  }

  /** Every file that the choice rests on. */
  List<Path> files() {
    Stream<Path> own = recipes.stream().flatMap(recipe -> recipe.files().stream());
    return Stream.concat(own, earlier == null ? Stream.of() : earlier.files().stream()).toList();
  }

  /** Whether it is only this stretch of this recording, with nothing set on it. */
  boolean isJust(Path recording, Settings settings) {
    return recipes.size() == 1
        && NONE.equals(earlier)
        && recipes.get(0).corrections().fiducialsMs().isEmpty()
        && RecordingFiles.placeOf(recipes.get(0).recording())
            .equals(RecordingFiles.placeOf(recording))
        && recipes.get(0).settings().text(Options.RANGE_S).equals(settings.text(Options.RANGE_S));
  }

  /** Analyses the recordings now, on this thread, unless that is done. */
  public void prepare() {
    followed();
  }

  synchronized Followed followed() {
    if (followed == null) followed = work.get();
    return followed;
  }

  /** Equal sources have the same recipes, and their files the same sizes and dates. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WaveSource that && stamp.equals(that.stamp);
  }

  @Override
  public int hashCode() {
    return stamp.hashCode();
  }

  private String describe(Function<List<Path>, String> ofFiles) {
    return kind
        + recipes.stream()
            .map(r -> " " + ofFiles.apply(r.files()) + r.choices())
            .collect(Collectors.joining());
  }

  private static Optional<Reading> clearReading(Analysis analysis) {
    return analysis.get(Stages.READING).filter(Reading::isClear);
  }

  private static Followed choiceOf(Analysis analysis) {
    Reading reading = clearReading(analysis).orElse(null);
    if (reading == null) return Followed.nothing(analysis.name() + " has no clear averaged beat");
    Followed itsOwn = analysis.get(Stages.FOLLOWED);
    var pinned = new HashSet<>(analysis.corrections().fiducialsMs().keySet());
    itsOwn.example.ifPresent(example -> pinned.addAll(example.pinned()));
    pinned.removeIf(point -> !analysis.points().fiducial(point).isFound());
    var points = new HashMap<>(analysis.points().fiducials());
    if (analysis.corrections().verdict() == Verdict.ACCEPTED) {
      points.replaceAll((point, found) -> found.isFound() ? Fiducial.at(found.timeMs(), 1) : found);
    }
    Stream<Message> unapplied =
        analysis.source().messages().stream().filter(m -> m.severity() == Message.Severity.WARNING);
    return new Followed(
        analysis.name(),
        Optional.of(new Example(reading, points, Set.copyOf(pinned))),
        Stream.concat(unapplied, itsOwn.warnings.stream())
            .map(
                m ->
                    Message.Kind.OTHER_WAVES.warning(
                        "Of the example, " + analysis.name() + ": " + m.text()))
            .toList());
  }

  private static Followed vote(List<Recipe> recordings, Lender lender) {
    var voters = new ArrayList<Voter>();
    for (Recipe recipe : recordings) {
      try {
        lender.lend(recipe, WaveSource::voter).ifPresent(voters::add);
      } catch (InputException e) {
        // Its own row tells what is wrong with it.
      }
    }
    if (voters.size() < 2) return Followed.NOTHING;
    Example.Vote vote = Example.bestSupported(voters.stream().map(Voter::reading).toList());
    if (!vote.ao().isFound()) return Followed.NOTHING;
    Voter best = voters.get(vote.reading());

    var example =
        new Example(best.reading, best.rule.choose(best.reading, best.rateHz, vote.ao()), Set.of());
    return new Followed(best.name + " (best supported)", Optional.of(example), List.of());
  }

  private static Optional<Voter> voter(Analysis analysis) {
    Settings settings = analysis.settings();
    if (!(settings.method().pointRule(settings) instanceof TrackedRule rule)) {
      return Optional.empty();
    }
    return clearReading(analysis)
        .map(
            reading ->
                new Voter(
                    analysis.name(),
                    reading,
                    analysis.sensors().scg().orElseThrow().signal().rateHz(),
                    rule));
  }
}
