package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Smoother;

/** Learns what a beat looks like in one epoch, and follows it through. */
final class BeatTracker {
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

  /** A weak beat must match by so many standard deviations of the noise. */
  private static final double CLEAR_OF_NOISE = 2.3;

  private record Seed(int[] ticks, double recurrence) {}

  private final MotionEpoch epoch;
  private final MatchedFilter filter;

  private BeatTracker(MotionEpoch epoch) {
    this.epoch = epoch;
    filter = new MatchedFilter(epoch);
  }

  /** The heart's beats, if it shows. {@code known} are beats that the epoch before has found. */
  static Optional<BeatTrack> track(MotionEpoch epoch, int[] known) {
    if (epoch.visibleS() < BeatTrack.FEWEST * RhythmSearch.SHORTEST * MotionEpoch.TICK_S) {
      return Optional.empty();
    }
    var tracker = new BeatTracker(epoch);
    RhythmSearch.Path continued = tracker.search(known, RhythmSearch.SHORTEST);
    return tracker
        .finish(continued.ticks())
        .filter(
            track -> track.typical() >= SETTLED && track.coveredS() > COVERED * epoch.visibleS())
        .or(() -> tracker.best(Stream.concat(Stream.of(continued.ticks()), tracker.seeds())))
        .or(tracker::whereCalm);
  }

  /**
   * The track that goes on from {@code known} beats, at their place in the cycle, if it is plain.
   */
  static Optional<BeatTrack> plain(MotionEpoch epoch, int[] known) {
    if (!epoch.isVisible(0, epoch.ticks() - 1)) return Optional.empty();
    var tracker = new BeatTracker(epoch);
    return tracker
        .follow(known, RhythmSearch.SHORTEST)
        .flatMap(rough -> tracker.follow(rough.ticks(), RhythmSearch.SHORTEST))
        .filter(BeatTrack::isPlain);
  }

  /** The best of the tracks that grow from several sets of examples. */
  private Optional<BeatTrack> best(Stream<int[]> starts) {
    return starts
        .map(this::grown)
        .max(Comparator.comparingDouble(RhythmSearch.Path::score))
        .flatMap(path -> finish(path.ticks()));
  }

  /** Lets template and path improve each other, until the path stays. */
  private RhythmSearch.Path grown(int[] examples) {
    RhythmSearch.Path path = search(examples, RhythmSearch.SHORTEST);
    for (int round = 1; round < ROUNDS; round++) {
      int[] before = path.ticks();
      path = search(before, RhythmSearch.SHORTEST);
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

  private Optional<BeatTrack> whereCalm() {
    MotionEpoch calm = epoch.calm();
    if (calm.visibleS() >= epoch.visibleS()) return Optional.empty();
    var tracker = new BeatTracker(calm);
    return tracker.best(tracker.seeds()).map(this::widened);
  }

  /** A track from the calm stretches, followed on into the loud ones. */
  private BeatTrack widened(BeatTrack calm) {
    return follow(calm.ticks(), RhythmSearch.SHORTEST)
        .map(track -> rechosen(track, Double.POSITIVE_INFINITY))
        .orElse(calm);
  }

  private double[] envelope() {
    double[] power = new double[epoch.samples()];
    for (WhitenedAxis axis : epoch.axes()) {
      float[] x = axis.white();
      for (int i = 0; i < power.length; i++) {
        power[i] += x[WhitenedAxis.PAD + i] * x[WhitenedAxis.PAD + i];
      }
    }
    return Smoother.triangle(6).smooth(power);
  }

  private Seed seed(int tick) {
    double[] likeness = filter.matchOne(tick);
    int[] matches = bestMatches(likeness);
    int[] ticks = Arrays.copyOf(matches, matches.length + 1);
    ticks[matches.length] = tick;
    return new Seed(ticks, Arrays.stream(Indices.values(likeness, matches)).sum());
  }

  /** No more places than the slowest heart has beats. */
  private int[] bestMatches(double[] likeness) {
    int wanted = (int) Math.max(BeatTrack.FEWEST - 1, Math.min(MATCHES, epoch.visibleS() / 1.5));
    return Peaks.tallest(likeness, wanted, RhythmSearch.SHORTEST);
  }

  /** The best path at any rate through what resembles the examples. */
  private RhythmSearch.Path search(int[] examples, int shortest) {
    if (examples.length < BeatTrack.FEWEST) return new RhythmSearch.Path(new int[0], 0);
    double[] likeness = filter.match(examples);
    return new RhythmSearch(epoch, likeness, bestMatches(likeness), shortest).atAnyRate();
  }

  private Optional<BeatTrack> finish(int[] ticks) {

    return refine(ticks, RhythmSearch.SHORTEST)
        .filter(BeatTrack::isClear)
        .map(this::withoutEchoes)
        .map(track -> rechosen(track, Double.POSITIVE_INFINITY))
        .filter(BeatTrack::isHeart)
        .map(this::withWeakBeats);
  }

  /** Moves to the systolic complex, and lets template and rhythm improve each other. */
  private Optional<BeatTrack> refine(int[] rough, int shortest) {
    if (rough.length < BeatTrack.FEWEST) return Optional.empty();
    int[] ticks = BeatPlaces.shifted(rough, FirstSound.offset(epoch, rough), epoch);
    return follow(ticks, shortest)
        .flatMap(
            t -> Arrays.equals(t.ticks(), ticks) ? Optional.of(t) : follow(t.ticks(), shortest));
  }

  private Optional<BeatTrack> follow(int[] ticks, int shortest) {
    if (ticks.length < BeatTrack.FEWEST) return Optional.empty();
    double[] likeness = filter.match(ticks);
    if (!(BeatPlaces.median(likeness, ticks) > 0)) return Optional.empty();
    int[] better = new RhythmSearch(epoch, likeness, ticks, shortest).near(ticks).ticks();
    return Optional.of(new BeatTrack(epoch, better, likeness))
        .filter(t -> better.length >= BeatTrack.FEWEST);
  }

  /**
   * In some people both complexes look alike, and their mean matches both. A track with room for
   * systole after each beat has a pure template; what it leaves out is judged against that.
   */
  private BeatTrack withoutEchoes(BeatTrack track) {
    if (!DiastolicEchoes.mayFill(track)) return track;
    int[] spaced =
        new RhythmSearch(epoch, track.likeness(), track.ticks(), FirstSound.LONGEST_SYSTOLE)
            .atAnyRate()
            .ticks();
    return refine(search(spaced, FirstSound.LONGEST_SYSTOLE).ticks(), FirstSound.LONGEST_SYSTOLE)
        .filter(sparse -> DiastolicEchoes.areLeftOut(sparse, track.ticks()))
        .orElse(track);
  }

  /**
   * An early or ectopic beat ejects little, and matches the template about as poorly as an echo.
   * Once the echoes are cancelled, it only has to stand clear of the noise between the beats.
   */
  private BeatTrack withWeakBeats(BeatTrack track) {
    return rechosen(track, CLEAR_OF_NOISE * track.noise());
  }

  /** The path near a track, without echoes; a peak that is high {@code enough} earns its place. */
  private BeatTrack rechosen(BeatTrack track, double enough) {
    double[] likeness = DiastolicEchoes.cancelled(track);
    // Where the track has found no heart, a run of weak beats would be noise.
    int from = 0;
    for (int i = 0; i <= track.ticks().length; i++) {
      int to = i < track.ticks().length ? track.ticks()[i] - 1 : likeness.length;
      if (to - from > RhythmSearch.LONGEST) Arrays.fill(likeness, from, to, 0);
      from = to + 3;
    }
    var search = new RhythmSearch(epoch, likeness, track.ticks(), RhythmSearch.SHORTEST, enough);
    int[] ticks = search.near(track.ticks()).ticks();
    return ticks.length < BeatTrack.FEWEST ? track : new BeatTrack(epoch, ticks, track.likeness());
  }
}
