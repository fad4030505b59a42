package org.seismoj.beat;

import java.util.List;
import java.util.function.IntFunction;
import org.seismoj.signal.Indices;
import org.seismoj.stats.Quantiles;

/**
 * Puts each beat in one of some groups, or in none.
 *
 * @param names of the groups, in the order in which they are shown
 * @param nameOf the group of a beat, by the beat's index; empty for none
 */
public record Grouping(List<String> names, IntFunction<String> nameOf) {
  public static final Grouping NONE = new Grouping(List.of(), beat -> "");

  /** The lowest, middle and highest third of the beats that have a value. */
  public static Grouping thirds(String stem, double[] values) {
    List<String> names = List.of(stem + "_low", stem + "_middle", stem + "_high");
    double low = Quantiles.of(values, 1 / 3.0);
    double high = Quantiles.of(values, 2 / 3.0);
    return new Grouping(
        names,
        i ->
            Double.isNaN(values[i])
                ? ""
                : names.get(values[i] <= low ? 0 : values[i] <= high ? 1 : 2));
  }

  /** Those of some beats that are in a group. */
  public int[] members(String name, int[] beats) {
    return Indices.kept(beats, beat -> nameOf.apply(beat).equals(name));
  }
}
