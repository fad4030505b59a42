package org.seismoj.edit;

import static org.seismoj.edit.EditKind.BEAT;
import static org.seismoj.edit.EditKind.FROM;
import static org.seismoj.edit.EditKind.NOTE;
import static org.seismoj.edit.EditKind.NUMBER;
import static org.seismoj.edit.EditKind.POINT;
import static org.seismoj.edit.EditKind.TIME;
import static org.seismoj.edit.EditKind.TIME_MS;
import static org.seismoj.edit.EditKind.TO;
import static org.seismoj.edit.EditKind.VERDICT;

import java.util.List;
import org.apache.commons.text.WordUtils;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.point.Point;
import org.seismoj.rhythm.BeatType;
import org.seismoj.signal.TimeRanges;

/**
 * One correction by the user. An edit names a beat by its time, to within {@link #SAME_BEAT_S}, so
 * that it outlives a change of settings.
 *
 * <p>A kind of edit is a record here, with an {@link EditKind} in a constant called {@code KIND}.
 * Its saved form, its command with dialog and help, its line in the Recorder and its undoing
 * follow.
 */
public sealed interface Edit {
  double SAME_BEAT_S = 0.1;

  /** Throws an {@link InputException} if this cannot apply to an analysis as it stands. */
  default void check(EditTarget target) {}

  /** Adds what this does to beats and points, if anything, to what the edits before it did. */
  default void applyTo(Effects effects) {}

  /** In a few words, for a list of corrections. */
  String describe();

  /** The time of the one beat that it concerns; NaN if there is no such beat. */
  default double beatS() {
    return Double.NaN;
  }

  /** Whether it leaves nothing of an earlier edit. */
  default boolean replaces(Edit earlier) {
    if (this instanceof SetVerdict) return earlier instanceof SetVerdict;
    return this instanceof OfPoint own
        && earlier instanceof OfPoint other
        && own.point().equals(other.point())
        && (Double.isNaN(beatS())
            ? Double.isNaN(earlier.beatS())
            : Math.abs(beatS() - earlier.beatS()) <= SAME_BEAT_S);
  }

  /** An edit that places or empties a point, on the averaged beat or in one beat. */
  interface OfPoint {
    Landmark point();
  }

  /** Its time counts from the anchor. */
  record SetFiducial(Landmark point, double timeMs) implements Edit, OfPoint {
    static final EditKind KIND =
        EditKind.of(SetFiducial.class, "set_fiducial", POINT, TIME_MS)
            .does(
                "Puts a point of the averaged beat at exactly the given time. Every single beat then follows that wave.");

    public SetFiducial(Point point, double timeMs) {
      this(Landmark.of(point), timeMs);
    }

    @Override
    public String describe() {
      return point + " set to " + Numbers.fixed(timeMs, 1) + " ms";
    }

    @Override
    public void check(EditTarget target) {
      target.requireOnAverage(point, timeMs);
    }

    @Override
    public void applyTo(Effects effects) {
      effects.fiducialsMs.put(point, timeMs);
    }
  }

  /** Holds also where there is no averaged beat yet. */
  record DeleteFiducial(Landmark point) implements Edit, OfPoint {
    static final EditKind KIND =
        EditKind.of(DeleteFiducial.class, "delete_fiducial", POINT)
            .does("Empties a point, on the averaged beat and in every beat.");

    public DeleteFiducial(Point point) {
      this(Landmark.of(point));
    }

    @Override
    public String describe() {
      return point + " deleted";
    }

    @Override
    public void applyTo(Effects effects) {
      effects.fiducialsMs.put(point, Double.NaN);
    }
  }

  /** Takes the place of a beat that other settings find there. */
  record AddBeat(double timeS) implements Edit {
    static final EditKind KIND =
        EditKind.of(AddBeat.class, "add_beat", TIME).does("Adds a beat that was missed.");

    @Override
    public String describe() {
      return "Beat added at " + seconds(timeS);
    }

    @Override
    public double beatS() {
      return timeS;
    }

    @Override
    public void check(EditTarget target) {
      target.requireFree(timeS, -1);
    }

    @Override
    public void applyTo(Effects effects) {
      effects.changeBeat(Double.NaN, timeS);
    }
  }

  /** The edits of the beat's points move with it. */
  record MoveBeat(double beatS, double timeS) implements Edit {
    static final EditKind KIND =
        EditKind.of(MoveBeat.class, "move_beat", BEAT, TIME)
            .does("Moves a beat's R peak, or its anchor.");

    @Override
    public String describe() {
      return "Beat at " + seconds(beatS) + " moved to " + seconds(timeS);
    }

    @Override
    public void check(EditTarget target) {
      target.requireFree(timeS, target.requireBeat(beatS));
    }

    @Override
    public void applyTo(Effects effects) {
      effects.changeBeat(beatS, timeS);
    }
  }

  /** The edits of the beat's points go with it. */
  record DeleteBeat(double beatS) implements Edit {
    static final EditKind KIND =
        EditKind.of(DeleteBeat.class, "delete_beat", BEAT).does("Removes a false beat.");

    @Override
    public String describe() {
      return "Beat at " + seconds(beatS) + " deleted";
    }

    @Override
    public void check(EditTarget target) {
      target.requireBeat(beatS);
    }

    @Override
    public void applyTo(Effects effects) {
      effects.changeBeat(beatS, Double.NaN);
    }
  }

  /** It moves, and goes, with its beat. */
  record SetBeatType(double beatS, BeatType type) implements Edit {
    static final EditKind KIND =
        EditKind.of(SetBeatType.class, "set_beat_type", BEAT, EditKind.TYPE)
            .does("Calls a beat normal or ectopic, whatever its shape and timing.");

    @Override
    public String describe() {
      return "Beat at " + seconds(beatS) + " called " + type.key();
    }

    @Override
    public boolean replaces(Edit earlier) {
      return earlier instanceof SetBeatType && Math.abs(beatS - earlier.beatS()) <= SAME_BEAT_S;
    }

    @Override
    public void check(EditTarget target) {
      target.requireBeat(beatS);
    }

    @Override
    public void applyTo(Effects effects) {
      effects.types.add(this);
    }
  }

  /** Both times are from the recording's start. */
  record SetPoint(double beatS, Landmark point, double timeS) implements Edit, OfPoint {
    static final EditKind KIND =
        EditKind.of(SetPoint.class, "set_point", BEAT, POINT, TIME)
            .does("Adds or moves a point of one beat.");

    public SetPoint(double beatS, Point point, double timeS) {
      this(beatS, Landmark.of(point), timeS);
    }

    @Override
    public String describe() {
      return point + " of the beat at " + seconds(beatS) + " set to " + seconds(timeS);
    }

    @Override
    public void check(EditTarget target) {
      target.requireInBeat(beatS, point, timeS);
    }

    @Override
    public void applyTo(Effects effects) {
      effects.setPoint(this);
    }
  }

  /** Leaves the averaged beat as it is. */
  record DeletePoint(double beatS, Landmark point) implements Edit, OfPoint {
    static final EditKind KIND =
        EditKind.of(DeletePoint.class, "delete_point", BEAT, POINT)
            .does("Empties a point of one beat.");

    public DeletePoint(double beatS, Point point) {
      this(beatS, Landmark.of(point));
    }

    @Override
    public String describe() {
      return point + " of the beat at " + seconds(beatS) + " deleted";
    }

    @Override
    public void check(EditTarget target) {
      target.requireBeat(beatS);
    }

    @Override
    public void applyTo(Effects effects) {
      effects.setPoint(new SetPoint(beatS, point, Double.NaN));
    }
  }

  /** It may reach past either end of the recording. */
  record ExcludeRange(double fromS, double toS) implements Edit {
    static final EditKind KIND =
        EditKind.of(ExcludeRange.class, "exclude_range", FROM, TO)
            .does("Leaves the beats of a stretch out of every result.");

    public ExcludeRange {
      requireRising(fromS, toS);
    }

    @Override
    public String describe() {
      return seconds(fromS) + " to " + seconds(toS) + " excluded";
    }

    @Override
    public void check(EditTarget target) {
      target.requireInRecording(FROM, Math.max(fromS, Math.min(target.range().fromS(), toS)));
    }

    @Override
    public void applyTo(Effects effects) {
      effects.exclusions =
          effects.exclusions.union(TimeRanges.of(List.of(new TimeRanges.Range(fromS, toS))));
    }
  }

  /** It may take a part out of an exclusion. */
  record IncludeRange(double fromS, double toS) implements Edit {
    static final EditKind KIND =
        EditKind.of(IncludeRange.class, "include_range", FROM, TO)
            .does("Lifts earlier exclusions from a stretch.");

    public IncludeRange {
      requireRising(fromS, toS);
    }

    @Override
    public String describe() {
      return seconds(fromS) + " to " + seconds(toS) + " included again";
    }

    @Override
    public void check(EditTarget target) {
      if (!target.corrections().exclusions().overlaps(fromS, toS)) {
        throw new InputException("nothing is excluded between from_s and to_s");
      }
    }

    @Override
    public void applyTo(Effects effects) {
      effects.exclusions = effects.exclusions.without(fromS, toS);
    }
  }

  /** Changes no number of the recording itself. */
  record SetVerdict(Verdict verdict, String note) implements Edit {
    static final EditKind KIND =
        EditKind.of(SetVerdict.class, "set_verdict", VERDICT, NOTE)
            .does(
                "Accepts or rejects the recording, with a note. In a study, a rejected one keeps its row and leaves the statistics.");

    @Override
    public String describe() {
      return (verdict == Verdict.NONE ? "No verdict" : WordUtils.capitalize(verdict.cell()))
          + (note.isEmpty() ? "" : ": " + note);
    }

    @Override
    public void applyTo(Effects effects) {
      effects.verdict = this;
    }
  }

  /** An edit itself, so that it is recorded, saved and undone. */
  record TakeBack(int number) implements Edit {
    static final EditKind KIND =
        EditKind.of(TakeBack.class, "take_back", NUMBER)
            .does("Takes back any one correction, so that what it corrected is automatic again.");

    @Override
    public String describe() {
      return "Correction " + number + " taken back";
    }

    @Override
    public void check(EditTarget target) {
      target.requireStanding(number);
    }
  }

  private static String seconds(double timeS) {
    return Numbers.fixed(timeS, 3) + " s";
  }

  private static void requireRising(double fromS, double toS) {
    if (!(fromS < toS)) throw new InputException("from_s must be before to_s");
  }
}
