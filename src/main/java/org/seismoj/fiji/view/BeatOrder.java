package org.seismoj.fiji.view;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.seismoj.beat.Beats;

/** The order of the beat image's rows. */
public enum BeatOrder {
  TIME,
  /** By rising interval from the beat before; beats without one come last. */
  RR;

  /** The beat of each row. */
  public int[] rows(Beats beats) {
    IntStream all = IntStream.range(0, beats.count());
    if (this == TIME) return all.toArray();
    return all.boxed()
        .sorted(Comparator.comparingDouble(beat -> beats.intervalsMs()[beat]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
