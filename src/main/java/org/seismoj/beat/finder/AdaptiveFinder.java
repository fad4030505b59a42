package org.seismoj.beat.finder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Message;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;
import org.seismoj.stats.Quantiles;

/**
 * The default finder. In each of a series of overlapping epochs it learns the beat's shape on all
 * axes ({@link BeatTracker}), weighs likeness against rhythm ({@link RhythmSearch}), and keeps the
 * result only if noise could not have given it ({@link BeatTrack}). What is left without beats is
 * searched once more by itself ({@link BeatlessRanges}). It assumes no shape, sign or scale.
 */
public final class AdaptiveFinder implements BeatFinder {
  /** Epochs start about this far apart. */
  private static final double STEP_S = 24;

  /** Enough shared beats to join two epochs, and to start the second from the first. */
  private static final double OVERLAP_S = 6;

  /**
   * So many epochs are worked through in a row, each starting from the one before. In a recording
   * of more, an epoch is first tried on one axis, which is enough where the beats are plain.
   */
  private static final int RUN = 75;

  /** Steps shake the chest at least this many times as much as the resting heart. */
  private static final double STEPS = 6;

  /** Beats that cover less of the recording than this share get a warning. */
  private static final double WELL_COVERED = 0.8;

  /** The anchor is a peak of the first of these that is there; accelerations come first. */
  private static final List<Role> ORDER =
      List.of(Role.ACC_Z, Role.ACC_Y, Role.ACC_X, Role.GYRO_Y, Role.GYRO_X, Role.GYRO_Z);

  /** A recording's channels, and the epochs that cover them. */
  private record Plan(List<Vibration> channels, int inMg, double startS, double durationS) {
    int epochs() {
      return (int) Math.max(1, Math.round((durationS - OVERLAP_S) / STEP_S));
    }

    /** The middle of a long stretch has been searched by itself already. */
    Stream<Plan> atEndsOf(TimeRanges.Range range) {
      double lengthS = range.toS() - range.fromS();
      double endS = STEP_S + OVERLAP_S;
      if (lengthS < 3 * endS) return Stream.of(new Plan(channels, inMg, range.fromS(), lengthS));
      return Stream.of(range.fromS(), range.toS() - endS)
          .map(fromS -> new Plan(channels, inMg, fromS, endS));
    }

    double stepS() {
      return (durationS - OVERLAP_S) / epochs();
    }

    double startS(int number) {
      return startS + Math.rint(number * stepS() * MotionEpoch.RATE_HZ) / MotionEpoch.RATE_HZ;
    }

    /** One of them, on the first so many channels. */
    MotionEpoch epoch(int number, int used) {
      int blocks = (int) ((stepS() + OVERLAP_S) / MotionEpoch.BLOCK_S);
      return MotionEpoch.read(channels, inMg, used, startS(number), blocks);
    }
  }

  @Override
  public Found find(Motion motion, Progress progress) {
    List<Signal> signals = fastEnough(motion, ORDER);
    if (signals.isEmpty()) {
      return Found.none(
          "Beats cannot be found without an ECG in motion sampled at under {} Hz.",
          Vibration.LEAST_RATE_HZ);
    }
    double startS = signals.stream().mapToDouble(Signal::startS).min().orElseThrow();
    double endS = signals.stream().mapToDouble(Signal::endS).max().orElseThrow();
    int inMg = motion.accInMg() ? fastEnough(motion, Role.acceleration()).size() : 0;
    var plan = new Plan(signals.stream().map(Vibration::new).toList(), inMg, startS, endS - startS);
    List<EpochBeats> epochs = search("Finding beats", List.of(plan), progress);
    if (epochs.isEmpty()) {
      return Found.none(
          "No heartbeat shows in the motion. Was the sensor on the chest, and at rest?");
    }
    var holes = new BeatlessRanges(epochs, startS, endS);
    List<Plan> again = holes.ranges().stream().flatMap(plan::atEndsOf).toList();
    epochs = holes.filledWith(search("Finding more beats", again, progress));
    var seams = new EpochJoiner(inMg > 0 ? epochs : withoutSteps(epochs));
    double[] timesS = seams.timesS();
    TimeRanges unseen = seams.unseen();
    return new Found(timesS, unseen, warnings(timesS, unseen, plan.durationS()));
  }

  private static List<Signal> fastEnough(Motion motion, List<Role> roles) {
    return motion.present(roles).stream()
        .filter(s -> s.rateHz() >= Vibration.LEAST_RATE_HZ)
        .toList();
  }

  private static List<EpochBeats> search(String task, List<Plan> plans, Progress progress) {
    var runs = new ArrayList<Supplier<List<EpochBeats>>>();
    for (Plan plan : plans) {
      for (int number = 0; number < plan.epochs(); number += RUN) {
        int first = number;
        runs.add(() -> track(plan, first));
      }
    }
    return Parallel.map(task, runs.size(), progress, run -> runs.get(run).get()).stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<EpochBeats> track(Plan plan, int first) {
    var found = new ArrayList<EpochBeats>();

    for (int number = first; number < Math.min(first + RUN, plan.epochs()); number++) {
      EpochBeats last = found.isEmpty() ? null : found.get(found.size() - 1);
      Optional<EpochBeats> beats = Optional.empty();
      if (plan.epochs() > RUN && last != null && last.reachesInto(plan.startS(number))) {
        beats = last.continuedIn(plan.epoch(number, 1));
      }

      if (beats.isEmpty()) beats = onAllAxes(plan.epoch(number, plan.channels().size()), last);
      beats.ifPresent(found::add);
    }
    return found;
  }

  private static Optional<EpochBeats> onAllAxes(MotionEpoch epoch, @Nullable EpochBeats last) {
    return BeatTracker.track(epoch, last == null ? new int[0] : last.ticksIn(epoch))
        .map(EpochBeats::of)
        .filter(beats -> beats.timesS().length >= BeatTrack.FEWEST);
  }

  /** Without a unit, steps can only be told from heartbeats by being far stronger. */
  private static List<EpochBeats> withoutSteps(List<EpochBeats> epochs) {
    double faint = Quantiles.of(epochs.stream().mapToDouble(EpochBeats::size).toArray(), 0.05);
    return epochs.stream().filter(epoch -> epoch.size() <= STEPS * faint).toList();
  }

  private static List<Message> warnings(double[] timesS, TimeRanges unseen, double durationS) {
    double unseenS = unseen.ranges().stream().mapToDouble(r -> r.toS() - r.fromS()).sum();
    double spanS =
        (timesS[timesS.length - 1] - timesS[0]) * (timesS.length + 1) / (timesS.length - 1);
    double covered = (spanS - unseenS) / durationS;
    if (covered >= WELL_COVERED) return List.of();
    String text =
        "The heartbeat shows in {} % of the recording; the rest has movement, gaps or no contact with the chest.";
    return List.of(Message.Kind.FEW_BEATS.warning(text, Math.round(100 * covered)));
  }
}
