package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.signal.Peaks;

/** Learns what a beat looks like in one epoch, and follows it through. */
final class Tracker {
  /**
   * In each of so many parts of the epoch, the strongest burst is tried as an example of a beat.
   */
  private static final int SEEDS = 24;

  /** So many of those that recur best are followed up. */
  private static final int TRIALS = 3;

  /** Each is matched against the mean of its last path up to so many times. */
  private static final int ROUNDS = 3;

  /** A seed's first template is the mean of its best matches: at most so many. */
  private static final int MATCHES = 10;

  /** A track this clear, found from the epoch before, needs no search from scratch. */
  private static final double SETTLED = 4;

  /** It must also leave little of the epoch without beats. */
  private static final double COVERED = 0.8;

  private record Seed(int[] ticks, double recurrence) {}

  private final Epoch epoch;
  private final MatchedFilter filter;

  private Tracker(Epoch epoch) {
    this.epoch = epoch;
    filter = new MatchedFilter(epoch);
  }

  /** The heart's beats, if it shows. {@code known} are beats that the epoch before has found. */
  static Optional<Track> track(Epoch epoch, int[] known) {
    if (epoch.visibleS() < Track.FEWEST * Rhythm.SHORTEST * Epoch.TICK_S) return Optional.empty();
    var tracker = new Tracker(epoch);
    Rhythm.Path continued = tracker.search(known, Rhythm.SHORTEST);
    return tracker
        .finish(continued.ticks())
        .filter(
            track -> track.typical() >= SETTLED && track.coveredS() > COVERED * epoch.visibleS())
        .or(() -> tracker.best(Stream.concat(Stream.of(continued.ticks()), tracker.seeds())))
        .or(tracker::whereCalm);
  }

  /** The best of the tracks that grow from several sets of examples. */
  private Optional<Track> best(Stream<int[]> starts) {
    return starts
        .map(this::grown)
        .max(Comparator.comparingDouble(Rhythm.Path::score))
        .flatMap(path -> finish(path.ticks()));
  }

  /** Lets template and path improve each other, until the path stays. */
  private Rhythm.Path grown(int[] examples) {
    Rhythm.Path path = search(examples, Rhythm.SHORTEST);
    for (int round = 1; round < ROUNDS; round++) {
      int[] before = path.ticks();
      path = search(before, Rhythm.SHORTEST);
      if (Arrays.equals(before, path.ticks())) break;
    }
    return path;
  }

  /** The strong bursts that recur best, each with its matches. */
  private Stream<int[]> seeds() {
    double[] envelope = envelope();
    return IntStream.range(0, SEEDS)
        .map(
            part ->
                Peaks.highest(
                    envelope, part * envelope.length / SEEDS, (part + 1) * envelope.length / SEEDS))
        .filter(sample -> envelope[sample] > 0)
        .mapToObj(sample -> seed(2 * sample))
        .sorted(Comparator.comparingDouble(seed -> -seed.recurrence()))
        .limit(TRIALS)
        .map(Seed::ticks);
  }

  private Optional<Track> whereCalm() {
    Epoch calm = epoch.calm();
    if (calm.visibleS() >= epoch.visibleS()) return Optional.empty();
    var tracker = new Tracker(calm);
    return tracker.best(tracker.seeds()).map(this::widened);
  }

  /** A track from the calm stretches, followed on into the loud ones. */
  private Track widened(Track calm) {
    return follow(calm.ticks(), Rhythm.SHORTEST).map(Echoes::withoutStrays).orElse(calm);
  }

  private double[] envelope() {
    double[] power = new double[epoch.samples()];
    for (Axis axis : epoch.axes()) {
      float[] x = axis.white();
      for (int i = 0; i < power.length; i++) power[i] += x[Axis.PAD + i] * x[Axis.PAD + i];
    }
    return Loudness.smoothed(power, 6);
  }

  private Seed seed(int tick) {
    double[] likeness = filter.matchOne(tick);
    int[] matches = bestMatches(likeness);
    int[] ticks = Arrays.copyOf(matches, matches.length + 1);
    ticks[matches.length] = tick;
    return new Seed(ticks, Arrays.stream(Ticks.values(likeness, matches)).sum());
  }

  /** No more places than the slowest heart has beats. */
  private int[] bestMatches(double[] likeness) {
    int wanted = (int) Math.max(Track.FEWEST - 1, Math.min(MATCHES, epoch.visibleS() / 1.5));
    return Ticks.tallest(likeness, wanted, Rhythm.SHORTEST);
  }

  /** The best path at any rate through what resembles the examples. */
  private Rhythm.Path search(int[] examples, int shortest) {
    if (examples.length < Track.FEWEST) return new Rhythm.Path(new int[0], 0);
    double[] likeness = filter.match(examples);
    return new Rhythm(epoch, likeness, bestMatches(likeness), shortest).atAnyRate();
  }

  private Optional<Track> finish(int[] ticks) {
    return refine(ticks, Rhythm.SHORTEST)
        .filter(Track::isClear)
        .map(this::withoutEchoes)
        .map(Echoes::withoutStrays)
        .filter(Track::isHeart);
  }

  /** Moves to the systolic complex, and lets template and rhythm improve each other. */
  private Optional<Track> refine(int[] rough, int shortest) {
    if (rough.length < Track.FEWEST) return Optional.empty();
    int[] ticks = Ticks.shifted(rough, Systole.offset(epoch, rough), epoch);
    return follow(ticks, shortest).flatMap(track -> follow(track.ticks(), shortest));
  }

  private Optional<Track> follow(int[] ticks, int shortest) {
    if (ticks.length < Track.FEWEST) return Optional.empty();
    double[] likeness = filter.match(ticks);
    if (!(Ticks.median(likeness, ticks) > 0)) return Optional.empty();
    int[] better = new Rhythm(epoch, likeness, ticks, shortest).near(ticks).ticks();
    return Optional.of(new Track(epoch, better, likeness))
        .filter(t -> better.length >= Track.FEWEST);
  }

  /**
   * In some people both complexes look alike, and their mean matches both. A track with room for
   * systole after each beat has a pure template; what it leaves out is judged against that.
   */
  private Track withoutEchoes(Track track) {
    if (!Echoes.mayFill(track)) return track;
    int[] spaced =
        new Rhythm(epoch, track.likeness(), track.ticks(), Systole.LONGEST).atAnyRate().ticks();
    return refine(search(spaced, Systole.LONGEST).ticks(), Systole.LONGEST)
        .filter(sparse -> Echoes.areLeftOut(sparse, track.ticks()))
        .orElse(track);
  }
}
