package org.seismoj.point;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Message;
import org.seismoj.beat.AveragedBeat;

/**
 * What a {@link PointRule} found.
 *
 * @param average the averaged beat that they were found on; null if no beat could be used
 * @param fiducials every point of that beat, found or not
 * @param artefactFreePct the share of beats that passed the rule's own artefact test
 */
public record ValvePoints(
    @Nullable AveragedBeat average,
    Map<Point, Fiducial> fiducials,
    BeatPoints beats,
    double artefactFreePct,
    List<Message> warnings) {
  /** Nothing found, for one reason. */
  public static ValvePoints none(int beats, String reason) {
    var fiducials = new EnumMap<Point, Fiducial>(Point.class);
    for (Point point : Point.values()) fiducials.put(point, Fiducial.missing(reason));
    return new ValvePoints(null, fiducials, new BeatPoints(beats, reason), Double.NaN, List.of());
  }

  public Fiducial fiducial(Point point) {
    return fiducials.getOrDefault(point, Fiducial.missing(Fiducial.NOT_IN_METHOD));
  }

  /** With some points, on the averaged beat and in every beat, as another rule has found them. */
  public ValvePoints taking(Set<Point> taken, ValvePoints other) {
    var onAverage = new EnumMap<>(fiducials);
    var single = new BeatPoints(beats);
    for (Point point : taken) {
      onAverage.put(point, other.fiducial(point));
      double[] timesS = other.beats.timesS(point);
      for (int beat = 0; beat < timesS.length; beat++) {
        if (Double.isNaN(timesS[beat])) single.omit(point, beat, other.beats.reason(point, beat));
        else single.set(point, beat, timesS[beat]);
      }
    }
    return new ValvePoints(average, onAverage, single, artefactFreePct, warnings);
  }
}
