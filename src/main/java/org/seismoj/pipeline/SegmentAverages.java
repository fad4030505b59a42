package org.seismoj.pipeline;

import java.util.Optional;
import java.util.stream.IntStream;
import org.seismoj.activity.Activity;
import org.seismoj.beat.AveragedBeat;

/** The average of each motionless segment, as in Di Rienzo's ambulant study; computed on demand. */
public final class SegmentAverages {
  private final Analysis analysis;
  private final int[] segments;

  public SegmentAverages(Analysis analysis) {
    this.analysis = analysis;
    Activity activity = analysis.activity();
    segments =
        IntStream.range(0, activity.count())
            .filter(activity::isMotionless)
            .filter(segment -> beatsIn(segment).length > 0)
            .toArray();
  }

  /** How many motionless segments have beats. */
  public int count() {
    return segments.length;
  }

  public double startS(int number) {
    return segments[number] * Activity.SEGMENT_S;
  }

  /** The SCG's average in the segment with that number, from 0; empty if no beat can be used. */
  public Optional<AveragedBeat> average(int number) {
    return analysis.scgAverageOf(beatsIn(segments[number]));
  }

  private int[] beatsIn(int segment) {
    double lengthS = Activity.SEGMENT_S;
    return analysis.beats().includedBetween(segment * lengthS, (segment + 1) * lengthS);
  }
}
