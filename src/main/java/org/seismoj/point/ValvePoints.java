package org.seismoj.point;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Message;
import org.seismoj.beat.AveragedBeat;

/**
 * What a {@link PointRule} found.
 *
 * @param average the recording's averaged beat; null if no beat could be used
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
    return Objects.requireNonNull(fiducials.get(point));
  }
}
