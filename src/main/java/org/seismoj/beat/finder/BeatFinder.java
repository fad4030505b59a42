package org.seismoj.beat.finder;

import java.util.List;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.recording.Motion;
import org.seismoj.signal.TimeRanges;

/** A way to find beats without an ECG. */
@FunctionalInterface
public interface BeatFinder {
  /** The beats of motion that has at least one axis. */
  Found find(Motion motion, Progress progress);

  /**
   * The beats found.
   *
   * @param timesS the systolic complexes, rising
   * @param unseen where beats could not be told, so that no interval is taken across
   */
  record Found(double[] timesS, TimeRanges unseen, List<Message> warnings) {
    /** No beats, and a sentence that says why. */
    static Found none(String why, Object... values) {
      Message warning = Message.Kind.NO_BEATS.warning(why, values);
      return new Found(new double[0], TimeRanges.NONE, List.of(warning));
    }
  }
}
