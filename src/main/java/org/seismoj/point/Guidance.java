package org.seismoj.point;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seismoj.point.model.Example;

/**
 * What the user has said about the choice of waves.
 *
 * @param pinsMs the points set on the averaged beat, after the anchor
 * @param example the recording whose waves are to be followed; null if there is none
 */
public record Guidance(Map<Point, Double> pinsMs, @Nullable Example example) {
  public static final Guidance NONE = new Guidance(Map.of(), null);
}
