package org.seismoj.scg.beats;

import java.util.List;
import org.seismoj.base.Progress;
import org.seismoj.recording.Motion;
import org.seismoj.signal.TimeRanges;

/** The default finder. */
public final class AdaptiveFinder implements BeatFinder {
  @Override
  public Found find(Motion motion, Progress progress) {
    return new Found(new double[0], TimeRanges.NONE, List.of());
  }
}
