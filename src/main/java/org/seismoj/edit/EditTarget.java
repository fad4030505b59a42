package org.seismoj.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.base.Words;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Beats;
import org.seismoj.point.Point;
import org.seismoj.point.ValvePoints;
import org.seismoj.settings.Option;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;

/**
 * An analysis as an edit's check sees it. A check computes only what it asks for.
 *
 * @param outcome the points as they would be after the edit
 */
public record EditTarget(
    TimeRanges.Range range,
    Supplier<Beats> beats,
    Supplier<Optional<AveragedBeat>> average,
    Corrections corrections,
    Supplier<ValvePoints> outcome) {
  /** No valve moves further than this from its beat's anchor. */
  private static final double FURTHEST_POINT_S = 1;

  private static final int MOST_LISTED = 10;

  /** No QRS begins longer than this before its R. */
  private static final double EARLIEST_Q_MS = -200;

  /** Returns the index of the beat that a time names. */
  int requireBeat(double timeS) {
    int beat = EditedBeats.beatAt(beats.get().timesS(), timeS);
    if (beat >= 0) return beat;
    throw new InputException(
        "there is no beat within " + Edit.SAME_BEAT_S + " s of " + Numbers.fixed(timeS, 3) + " s");
  }

  /** No beat may be there but the one with the index {@code moved}. */
  void requireFree(double timeS, int moved) {
    requireInRecording(EditKind.TIME, timeS);
    double[] timesS = beats.get().timesS();
    int there = EditedBeats.beatAt(timesS, timeS);
    if (there < 0 || there == moved) return;
    throw new InputException(
        "there is a beat at " + Numbers.fixed(timesS[there], 3) + " s already");
  }

  void requireInRecording(Option<?> key, double timeS) {
    require(key, timeS, range.fromS(), range.toS(), "the recording");
  }

  void requireInBeat(double namedS, Landmark point, double timeS) {
    int beat = requireBeat(namedS);
    double atS = beats.get().timesS()[beat];
    if (point.equals(Landmark.Q)) requireQ(EditKind.TIME, timeS, atS + EARLIEST_Q_MS / 1000, atS);
    require(EditKind.TIME, timeS, atS - FURTHEST_POINT_S, atS + FURTHEST_POINT_S, "that beat");
    requireOrder(point, timeS, other -> outcome.get().beats().timesS(other)[beat], "s");
  }

  void requireOnAverage(Landmark point, double ms) {
    if (point.equals(Landmark.Q)) requireQ(EditKind.TIME_MS, ms, EARLIEST_Q_MS, 0);
    String lack = "there is no averaged beat to set " + point + " on";
    Trace scg = average.get().orElseThrow(() -> new InputException(lack)).scg();
    require(EditKind.TIME_MS, ms, 1000 * scg.startS(), 1000 * scg.endS() - 1, "the averaged beat");
    requireOrder(point, ms, other -> outcome.get().fiducial(other).timeMs(), "ms");
  }

  private static void requireOrder(
      Landmark set, double time, ToDoubleFunction<Point> timeOf, String unit) {
    Point point = set.point().orElse(null);
    if (point == null) return;
    for (Point other : Point.values()) {
      double its = timeOf.applyAsDouble(other);
      boolean early = other.precedes(point) && time <= its;
      if (!early && !(point.precedes(other) && time >= its)) continue;
      String itsText = Numbers.fixed(its, unit.equals("s") ? 3 : 1) + " " + unit;
      String place = (early ? "before " : "after ") + other + " at " + itsText;
      String cause = "{} at {} {} would lie {}; move or delete {} first";
      throw new InputException(Words.fill(cause, point, time, unit, place, other));
    }
  }

  void requireStanding(int number) {
    List<Corrections.Numbered> standing = corrections.standing();
    if (standing.stream().anyMatch(one -> one.number() == number)) return;
    String listed =
        standing.stream()
            .skip(Math.max(0, standing.size() - MOST_LISTED))
            .map(one -> one.number() + ": " + one.edit().describe())
            .collect(Collectors.joining("; "));
    throw new InputException(
        "there is no correction "
            + number
            + " to take back"
            + (listed.isEmpty() ? "" : ". The newest are " + listed));
  }

  private void requireQ(Option<?> key, double value, double earliest, double r) {
    if (!beats.get().fromEcg()) throw new InputException("Q needs beats from an ECG");
    require(key, value, earliest, r, "the time before R");
  }

  private static void require(Option<?> key, double value, double least, double most, String what) {
    if (value >= least && value <= most) return;
    String range = Numbers.brief(least) + " to " + Numbers.brief(most);
    throw new InputException(
        key.key() + "=" + Numbers.brief(value) + " lies outside " + what + ", " + range);
  }
}
