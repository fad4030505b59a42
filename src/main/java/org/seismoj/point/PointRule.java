package org.seismoj.point;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.Activity;
import org.seismoj.activity.Posture;
import org.seismoj.base.Progress;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Averaging;
import org.seismoj.beat.Beats;
import org.seismoj.beat.EnsembleAverage;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.point.model.BeatCurves;
import org.seismoj.point.model.Reading;
import org.seismoj.signal.Signal;

/** A way to find the fiducial points, on the averaged beat and in every beat. */
@FunctionalInterface
public interface PointRule {
  /** Sorts at least one beat. Excluded beats take no part, and get no points. */
  Selection select(Input input, Progress progress);

  /** Selects, averages and locates at one go. */
  default ValvePoints locate(Input input, Guidance guidance, Progress progress) {
    Selection selection = select(input, progress);
    Optional<Reading> reading =
        input.averageOf(selection.beats).map(average -> input.read(average, selection.beats));
    return selection.locator.locate(reading.orElse(null), guidance, progress);
  }

  default ValvePoints locate(Input input, Progress progress) {
    return locate(input, Guidance.NONE, progress);
  }

  /** The beats that make the averaged beat, by rising index, and how the rule goes on from it. */
  record Selection(int[] beats, Locator locator) {
    /** No beats and no points, for one reason. */
    public static Selection none(int count, String reason) {
      return new Selection(
          new int[0], (reading, guidance, progress) -> ValvePoints.none(count, reason));
    }
  }

  /** The part of a rule that follows the average. It runs again whenever the user sets a point. */
  @FunctionalInterface
  interface Locator {
    /**
     * Finds the points.
     *
     * @param reading the average of the selected beats; null if none could be used
     * @param guidance a rule may ignore it
     */
    ValvePoints locate(@Nullable Reading reading, Guidance guidance, Progress progress);
  }

  /**
   * What a rule works from. Filtered signals are computed in blocks as they are read, so reading a
   * little from everywhere in a long one costs as much as reading all of it.
   *
   * @param scg filtered as the settings say, outward positive
   * @param rawScg the same, unfiltered
   * @param otherAxes the further accelerations and rotations, unfiltered
   * @param inMg whether both are in mg; else their unit is unknown
   * @param ecg band-passed; null if there is none
   */
  record Input(
      Signal scg,
      Signal rawScg,
      List<Signal> otherAxes,
      boolean inMg,
      @Nullable Signal ecg,
      Beats beats,
      EcgWaves waves,
      Activity activity,
      Averaging averaging) {
    public Optional<AveragedBeat> averageOf(int[] chosen) {
      return EnsembleAverage.of(scg, ecg, beats, chosen, averaging);
    }

    /** What the model makes of the average of some beats. */
    public Reading read(AveragedBeat average, int[] chosen) {
      return Reading.of(
          average,
          BeatCurves.of(rawScg, otherAxes, beats.timesS(), chosen),
          beats.fromEcg(),
          isLying(chosen));
    }

    /** Whether gravity shows that the wearer lies during most of some beats. */
    public boolean isLying(int[] chosen) {
      long lying =
          Arrays.stream(chosen)
              .mapToObj(b -> activity.postureAt(beats.timesS()[b]))
              .filter(posture -> posture != Posture.UPRIGHT && posture != Posture.UNKNOWN)
              .count();
      return 2 * lying > chosen.length;
    }
  }
}
