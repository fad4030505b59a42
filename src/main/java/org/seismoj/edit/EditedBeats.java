package org.seismoj.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.beat.Beats;
import org.seismoj.beat.finder.BeatFinder;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;

/**
 * The beats after the user's edits.
 *
 * @param placed those that the user has added or moved
 */
public record EditedBeats(Beats beats, BitSet placed, List<Message> warnings) {
  public static EditedBeats of(
      BeatFinder.Found found,
      boolean fromEcg,
      List<Effects.BeatChange> changes,
      TimeRanges exclusions) {
    double[] timesS = found.timesS();
    var placedS = new TreeSet<Double>();
    var warnings = new ArrayList<>(found.warnings());
    for (Effects.BeatChange change : changes) {
      double removeS = change.removedS();
      double addS = change.addedS();
      if (!Double.isNaN(removeS)) {
        if (beatAt(timesS, removeS) < 0) warnings.add(noBeat(removeS));
        timesS = without(timesS, removeS);
      }
      if (!Double.isNaN(addS)) {
        timesS =
            DoubleStream.concat(Arrays.stream(without(timesS, addS)), DoubleStream.of(addS))
                .sorted()
                .toArray();
        placedS.add(addS);
      }
    }
    var placed = new BitSet();
    for (double timeS : placedS) {
      int beat = Arrays.binarySearch(timesS, timeS);
      if (beat >= 0) placed.set(beat);
    }
    return new EditedBeats(
        Beats.of(timesS, fromEcg, found.unseen(), exclusions), placed, List.copyOf(warnings));
  }

  /** The index of the beat that an edit means by a time, or −1. */
  public static int beatAt(double[] timesS, double timeS) {
    int nearest = Sorted.nearest(timesS, timeS);
    return nearest >= 0 && Math.abs(timesS[nearest] - timeS) <= Edit.SAME_BEAT_S ? nearest : -1;
  }

  /** The warning for an edit whose beat has gone. */
  public static Message noBeat(double timeS) {
    return Message.Kind.UNFIT_CORRECTION.warning(
        "A correction names a beat at "
            + Numbers.fixed(timeS, 3)
            + " s, where these settings find none.");
  }

  private static double[] without(double[] timesS, double timeS) {
    int beat = beatAt(timesS, timeS);
    return IntStream.range(0, timesS.length)
        .filter(i -> i != beat)
        .mapToDouble(i -> timesS[i])
        .toArray();
  }
}
