package org.seismoj.fiji.view;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.RhythmStages;

/** The order of the beat image's rows. Beats that lack the value come last. */
public enum BeatOrder {
  TIME("", "Time", 0),
  /** By rising interval from the beat before. */
  RR(" by RR", "RR (ms)", 0),
  /** By the phase of breathing, from the start of inspiration. */
  PHASE(" by phase", "Phase", 2);

  private final String suffix;
  private final String axis;
  private final int decimals;

  BeatOrder(String suffix, String axis, int decimals) {
    this.suffix = suffix;
    this.axis = axis;
    this.decimals = decimals;
  }

  /** What follows "beats" in a title. */
  public String suffix() {
    return suffix;
  }

  public String axis() {
    return axis;
  }

  public int decimals() {
    return decimals;
  }

  /** What each beat is sorted by. */
  public double[] values(Analysis analysis) {
    return switch (this) {
      case TIME -> analysis.beats().timesS();
      case RR -> analysis.beats().intervalsMs();
      case PHASE -> analysis.get(RhythmStages.PHASES);
    };
  }

  /**
   * The beat of each row.
   *
   * @throws InputException for the phase, if no breathing shows
   */
  public int[] rows(Analysis analysis) {
    if (this == PHASE && !analysis.get(RhythmStages.BREATHING).shows()) {
      throw new InputException("no breathing shows in " + analysis.name() + " to sort beats by");
    }
    double[] values = values(analysis);
    IntStream all = IntStream.range(0, values.length);
    if (this == TIME) return all.toArray();
    return all.boxed()
        .sorted(Comparator.comparingDouble(beat -> values[beat]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
