package org.seismoj.edit;

import org.seismoj.base.InputException;
import org.seismoj.point.Point;

/**
 * One correction by the user. An edit names a beat by its time, to within {@link #SAME_BEAT_S}, so
 * that it outlives a change of settings.
 */
public sealed interface Edit {
  double SAME_BEAT_S = 0.1;

  /** Puts a point of the averaged beat at a time after the anchor; every beat follows that wave. */
  record SetFiducial(Point point, double timeMs) implements Edit {}

  /** Empties a point, on the averaged beat and in every beat. */
  record DeleteFiducial(Point point) implements Edit {}

  /** Adds a beat. */
  record AddBeat(double timeS) implements Edit {}

  /** Moves a beat's anchor. */
  record MoveBeat(double beatS, double timeS) implements Edit {}

  /** Removes a beat. */
  record DeleteBeat(double beatS) implements Edit {}

  /** Adds or moves a point of one beat; both times are from the recording's start. */
  record SetPoint(double beatS, Point point, double timeS) implements Edit {}

  /** Empties a point of one beat. */
  record DeletePoint(double beatS, Point point) implements Edit {}

  /** Leaves the beats of a stretch out of every result. */
  record ExcludeRange(double fromS, double toS) implements Edit {
    public ExcludeRange {
      requireRising(fromS, toS);
    }
  }

  /** Lifts earlier exclusions from a stretch. */
  record IncludeRange(double fromS, double toS) implements Edit {
    public IncludeRange {
      requireRising(fromS, toS);
    }
  }

  private static void requireRising(double fromS, double toS) {
    if (!(fromS < toS)) throw new InputException("from_s must be before to_s");
  }
}
