package org.seismoj.pipeline;

import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.edit.Edit;
import org.seismoj.edit.EditedBeats;
import org.seismoj.signal.Trace;

/** Refuses an edit that cannot apply to an analysis as it stands. */
final class EditCheck {
  /** No valve moves further than this from its beat's anchor. */
  private static final double FURTHEST_POINT_S = 1;

  private EditCheck() {}

  static void require(Analysis analysis, Edit edit) {
    if (edit instanceof Edit.SetFiducial set) {
      Trace average =
          analysis
              .average()
              .orElseThrow(
                  () ->
                      new InputException("there is no averaged beat to set " + set.point() + " on"))
              .scg();
      requireWithin(
          "time_ms",
          set.timeMs(),
          1000 * average.startS(),
          1000 * average.endS() - 1,
          "the averaged beat");
    } else if (edit instanceof Edit.AddBeat add) {
      requireFree(analysis, add.timeS(), -1);
    } else if (edit instanceof Edit.MoveBeat move) {
      requireFree(analysis, move.timeS(), beat(analysis, move.beatS()));
    } else if (edit instanceof Edit.DeleteBeat delete) {
      beat(analysis, delete.beatS());
    } else if (edit instanceof Edit.SetPoint set) {
      double beatS = analysis.beats().timesS()[beat(analysis, set.beatS())];
      requireWithin(
          "time_s", set.timeS(), beatS - FURTHEST_POINT_S, beatS + FURTHEST_POINT_S, "that beat");
    } else if (edit instanceof Edit.DeletePoint delete) {
      beat(analysis, delete.beatS());
    } else if (edit instanceof Edit.IncludeRange range) {
      if (!analysis.corrections().exclusions().overlaps(range.fromS(), range.toS())) {
        throw new InputException("nothing is excluded between from_s and to_s");
      }
    } else if (edit instanceof Edit.ExcludeRange range) {
      requireWithin(
          "from_s",
          Math.max(range.fromS(), Math.min(0, range.toS())),
          0,
          analysis.recording().durationS(),
          "the recording");
    }
  }

  private static int beat(Analysis analysis, double timeS) {
    int beat = EditedBeats.beatAt(analysis.beats().timesS(), timeS);
    if (beat < 0) {
      throw new InputException(
          "there is no beat within "
              + Edit.SAME_BEAT_S
              + " s of "
              + Numbers.fixed(timeS, 3)
              + " s");
    }
    return beat;
  }

  private static void requireFree(Analysis analysis, double timeS, int moved) {
    requireWithin("time_s", timeS, 0, analysis.recording().durationS(), "the recording");
    int there = EditedBeats.beatAt(analysis.beats().timesS(), timeS);
    if (there >= 0 && there != moved) {
      throw new InputException(
          "there is a beat at "
              + Numbers.fixed(analysis.beats().timesS()[there], 3)
              + " s already");
    }
  }

  private static void requireWithin(
      String key, double value, double least, double most, String what) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          key
              + "="
              + Numbers.brief(value)
              + " lies outside "
              + what
              + ", "
              + Numbers.brief(least)
              + " to "
              + Numbers.brief(most));
    }
  }
}
