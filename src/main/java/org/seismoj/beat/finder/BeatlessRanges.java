package org.seismoj.beat.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges.Range;

/**
 * The long stretches in which a first search has found no beat. An epoch learns one shape, so where
 * the sensor was moved or the body turned, the beats on one side are left for a second search.
 */
final class BeatlessRanges {
  /** A shorter stretch has too few beats to learn from. */
  private static final double SHORTEST_S = 6;

  /** A hole keeps this far from the beats around it, clear of their diastolic complexes. */
  private static final double MARGIN_S = FirstSound.LONGEST_SYSTOLE * MotionEpoch.TICK_S;

  private final List<EpochBeats> epochs;
  private final List<Range> ranges = new ArrayList<>();
  private final double[] startsS;

  /** What some epochs, in order, leave of the time from {@code startS} to {@code endS}. */
  BeatlessRanges(List<EpochBeats> epochs, double startS, double endS) {
    this.epochs = epochs;
    double fromS = startS;
    for (double timeS :
        epochs.stream().flatMapToDouble(e -> Arrays.stream(e.timesS())).sorted().toArray()) {
      addIfLong(fromS, timeS - MARGIN_S);
      fromS = timeS + MARGIN_S;
    }
    addIfLong(fromS, endS);
    startsS = ranges.stream().mapToDouble(Range::fromS).toArray();
  }

  List<Range> ranges() {
    return ranges;
  }

  /** The epochs, cut at the holes, with those found in the holes in their places between them. */
  List<EpochBeats> filledWith(List<EpochBeats> found) {
    // The sort is stable: what lies in a hole stays ahead of what follows that hole.
    return Stream.concat(found.stream(), epochs.stream().flatMap(this::pieces))
        .sorted(Comparator.comparingInt(epoch -> begunBy(epoch.timesS()[0])))
        .toList();
  }

  private void addIfLong(double fromS, double toS) {
    if (toS - fromS >= SHORTEST_S) ranges.add(new Range(fromS, toS));
  }

  private Stream<EpochBeats> pieces(EpochBeats epoch) {
    Stream.Builder<EpochBeats> pieces = Stream.builder();
    double[] timesS = epoch.timesS();
    int first = 0;
    for (int i = 1; i <= timesS.length; i++) {
      if (i < timesS.length && begunBy(timesS[i]) == begunBy(timesS[first])) continue;
      pieces.add(epoch.part(first, i));
      first = i;
    }
    return pieces.build();
  }

  /** How many holes have begun by a time. */
  private int begunBy(double timeS) {
    return Sorted.firstFrom(startsS, Math.nextUp(timeS));
  }
}
