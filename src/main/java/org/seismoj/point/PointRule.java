package org.seismoj.point;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.Activity;
import org.seismoj.base.Progress;
import org.seismoj.beat.Averaging;
import org.seismoj.beat.Beats;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.signal.Signal;

/** A way to find the fiducial points, on the averaged beat and in every beat. */
@FunctionalInterface
public interface PointRule {
  /** Finds the points of at least one beat. Excluded beats take no part, and get none. */
  ValvePoints locate(Input input, Progress progress);

  /**
   * What a rule works from. Filtered signals are computed in blocks as they are read, so reading a
   * little from everywhere in a long one costs as much as reading all of it.
   *
   * @param scg filtered as the settings say, outward positive
   * @param rawScg the same, unfiltered
   * @param inMg whether both are in mg; else their unit is unknown
   * @param ecg band-passed; null if there is none
   * @param pinsMs the points that the user has set on the averaged beat, after the anchor
   */
  record Input(
      Signal scg,
      Signal rawScg,
      boolean inMg,
      @Nullable Signal ecg,
      Beats beats,
      EcgWaves waves,
      Activity activity,
      Averaging averaging,
      Map<Point, Double> pinsMs) {}
}
