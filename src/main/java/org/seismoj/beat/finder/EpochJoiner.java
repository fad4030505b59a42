package org.seismoj.beat.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seismoj.signal.TimeRanges;

/** Joins the beats of overlapping epochs into one series. */
final class EpochJoiner {
  /** Two epochs have found the same wave if their times agree this well. */
  private static final double SAME_S = 0.012;

  private static final double SHORTEST_S = RhythmSearch.SHORTEST * MotionEpoch.TICK_S;

  private final double[] timesS;
  private final boolean[] afterUnseen;
  private int count;

  /** Joins epochs, in order, each with at least one beat. */
  EpochJoiner(List<EpochBeats> epochs) {
    timesS = new double[epochs.stream().mapToInt(epoch -> epoch.timesS().length).sum()];
    afterUnseen = new boolean[timesS.length];
    double[] offsetsS = Anchors.offsetsS(epochs);
    for (int e = 0; e < offsetsS.length; e++) {
      double offsetS = offsetsS[e];
      EpochBeats epoch = epochs.get(e);
      append(Arrays.stream(epoch.timesS()).map(t -> t + offsetS).toArray(), epoch.afterUnseen());
    }
  }

  double[] timesS() {
    return Arrays.copyOf(timesS, count);
  }

  /** The middles of the intervals in which a beat may hide. */
  TimeRanges unseen() {
    var ranges = new ArrayList<TimeRanges.Range>();
    for (int i = 1; i < count; i++) {
      if (afterUnseen[i]) ranges.add(between(timesS[i - 1], timesS[i]));
    }
    return TimeRanges.of(ranges);
  }

  /** A range that breaks the interval between two beats, and holds neither. */
  static TimeRanges.Range between(double beforeS, double afterS) {
    return new TimeRanges.Range(beforeS + SHORTEST_S / 3, afterS - SHORTEST_S / 3);
  }

  /** Changes over at the shared beat nearest the overlap's middle; without one, leaves a break. */
  private void append(double[] next, boolean[] nextAfterUnseen) {
    double middleS = count == 0 ? next[0] : (timesS[count - 1] + next[0]) / 2;
    int shared = -1;
    for (int i = 0; i < next.length; i++) {
      boolean nearer = shared < 0 || Math.abs(next[i] - middleS) < Math.abs(next[shared] - middleS);
      if (nearer && indexOf(next[i]) >= 0) shared = i;
    }
    int first = shared + 1;
    if (shared >= 0) {
      count = indexOf(next[shared]) + 1;
      timesS[count - 1] = (timesS[count - 1] + next[shared]) / 2;
    } else {
      while (count > 0 && timesS[count - 1] > middleS) count--;
      while (count > 0 && first < next.length && next[first] < timesS[count - 1] + 2 * SHORTEST_S) {
        first++;
      }
    }
    for (int i = first; i < next.length; i++) {
      afterUnseen[count] = nextAfterUnseen[i] || (shared < 0 && i == first);
      timesS[count++] = next[i];
    }
  }

  /** The beat so far that lies at a time, or −1. */
  private int indexOf(double timeS) {
    for (int i = count - 1; i >= 0 && timesS[i] > timeS - SAME_S; i--) {
      if (timesS[i] < timeS + SAME_S) return i;
    }
    return -1;
  }
}
