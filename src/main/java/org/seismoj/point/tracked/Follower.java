package org.seismoj.point.tracked;

import java.util.List;
import org.seismoj.activity.Activity;
import org.seismoj.beat.BeatSampler;
import org.seismoj.beat.Beats;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.tracked.Pattern.Match;

/** Follows the points of templates into single beats. Each thread needs its own follower. */
final class Follower {
  private static final Point[] POINTS = Point.values();

  /** How far a beat's complexes may lie from where the template and the rhythm put them. */
  private static final double SYSTOLE_REACH_MS = 32;

  private static final double DIASTOLE_REACH_MS = 40;

  private static final double LEAST_SYSTOLE_LIKENESS = 0.6;
  private static final double LEAST_DIASTOLE_LIKENESS = 0.5;

  /** For a doubtful AC, which is usually faint, and for its onset alone: noise imitates both. */
  private static final double LEAST_DOUBTFUL_LIKENESS = 0.6;

  /** A beat this like its own family's template is not tried on another's, and is no step. */
  private static final double SURE_LIKENESS = 0.85;

  /** Intervals within this share of a template's are at its rate. */
  private static final double SAME_RATE = 0.15;

  /** Breathing keeps a complex within these multiples of its usual size. */
  private static final double LARGEST = 2.5;

  private static final double SMALLEST = 0.25;

  private final BeatSampler sampler;
  private final Beats beats;
  private final Activity activity;
  private final Rhythm rhythm;
  private final BeatPoints points;
  private final double[] row = new double[BeatSampler.columns(Pattern.STEP_MS)];

  Follower(PointRule.Input input, Rhythm rhythm, BeatPoints points) {
    sampler = new BeatSampler(input.scg(), Pattern.STEP_MS);
    beats = input.beats();
    activity = input.activity();
    this.rhythm = rhythm;
    this.points = points;
  }

  /**
   * Gives each beat its points or their reasons.
   *
   * @param guides that of the beats' own family, then those of the families before and after
   * @return how many beats had a clean systole
   */
  int follow(int[] chosen, List<Guide> guides) {
    int clean = 0;
    for (int beat : chosen) {
      if (follow(beat, guides)) clean++;
    }
    return clean;
  }

  private boolean follow(int beat, List<Guide> guides) {
    int first = firstChoice(beat, guides);
    Guide guide = guides.get(first);
    Match match = findSystole(beat, guide);
    for (int g = 0; g < guides.size() && !(match.likeness() >= SURE_LIKENESS); g++) {
      Match other = g == first ? Match.NONE : findSystole(beat, guides.get(g));
      if (other.likeness() >= SURE_LIKENESS) {
        guide = guides.get(g);
        match = other;
      }
    }
    return measure(beat, guide, match);
  }

  /** The beat's own family, unless the rate has changed to that of a neighbouring one. */
  private int firstChoice(int beat, List<Guide> guides) {
    for (int g = 0; g < guides.size(); g++) {
      double rrMs = guides.get(g).template().rrMs();
      if (Math.abs(rhythm.usualMs()[beat] - rrMs) < SAME_RATE * rrMs) return g;
    }
    return 0;
  }

  private Match findSystole(int beat, Guide guide) {
    Complex systole = guide.systole();
    return systole == null ? Match.NONE : find(beat, systole, 0, SYSTOLE_REACH_MS);
  }

  /** Seeks a complex in a beat whose size allows it, and leaves that stretch in the row. */
  private Match find(int beat, Complex complex, double expectedMs, double reachMs) {
    if (!fits(relativeSize(beat, complex, expectedMs))) return Match.NONE;
    double marginMs = reachMs + complex.overhangMs();
    int from = BeatSampler.column(complex.fromMs() + expectedMs - marginMs, Pattern.STEP_MS);
    int to = BeatSampler.column(complex.toMs() + expectedMs + marginMs, Pattern.STEP_MS);
    sampler.fill(beats.timesS()[beat], row, from, to + 1);
    return complex.whole().find(row, expectedMs, reachMs);
  }

  private static boolean fits(double relativeSize) {
    return relativeSize >= SMALLEST && relativeSize <= LARGEST;
  }

  /** The size of a beat's complex as a multiple of the usual; NaN if a sample is missing. */
  private double relativeSize(int beat, Complex complex, double shiftMs) {
    double power =
        sampler.power(beats.timesS()[beat], complex.fromMs() + shiftMs, complex.toMs() + shiftMs);
    return Math.sqrt(power / complex.usualPower());
  }

  private boolean measure(int beat, Guide guide, Match match) {
    Complex systole = guide.systole();
    if (systole == null) {
      points.omit(beat, guide.fiducial(Point.AO).reason());
      return false;
    }
    if (!(match.likeness() >= SURE_LIKENESS) && Shaking.at(activity, beats.timesS()[beat])) {
      points.omit(beat, Reasons.MOVEMENT);
      return false;
    }
    if (!(match.likeness() >= LEAST_SYSTOLE_LIKENESS)) {
      points.omit(beat, whyNot(beat, relativeSize(beat, systole, 0)));
      return false;
    }
    for (Point point : POINTS) points.omit(point, beat, guide.fiducial(point).reason());
    systole.measure(row, match.shiftMs(), beat, beats.timesS()[beat], points);
    Complex diastole = guide.diastole();
    if (diastole != null) measureDiastole(beat, guide, diastole);
    keepOrder(beat);
    return true;
  }

  private void measureDiastole(int beat, Guide guide, Complex diastole) {
    double expectedMs = rhythm.systoleChangeMs(beat, guide.template().rrMs());
    boolean doubtful = guide.fiducial(Point.AC).isDoubtful();
    Match match = find(beat, diastole, expectedMs, DIASTOLE_REACH_MS);
    double least = doubtful ? LEAST_DOUBTFUL_LIKENESS : LEAST_DIASTOLE_LIKENESS;
    if (!(match.likeness() >= least) && fits(relativeSize(beat, diastole, expectedMs))) {
      match = diastole.onset().find(Pattern.slopes(row), expectedMs, DIASTOLE_REACH_MS);
      least = LEAST_DOUBTFUL_LIKENESS;
    }
    if (match.likeness() >= least) {
      diastole.measure(row, match.shiftMs(), beat, beats.timesS()[beat], points);
    } else {
      diastole.omit(beat, whyNot(beat, relativeSize(beat, diastole, expectedMs)), points);
    }
  }

  private String whyNot(int beat, double relativeSize) {
    if (Double.isNaN(relativeSize)) return Reasons.NO_SIGNAL;
    if (relativeSize > LARGEST) return Reasons.MOVEMENT;
    if (rhythm.isPremature(beat)) return Reasons.PREMATURE;
    return relativeSize < SMALLEST ? Reasons.WEAK : Reasons.UNLIKE;
  }

  private void keepOrder(int beat) {
    double nextS = beat + 1 < beats.count() ? beats.timesS()[beat + 1] : Double.POSITIVE_INFINITY;
    double lastS = Double.NEGATIVE_INFINITY;
    for (Point point : POINTS) {
      double timeS = points.timesS(point)[beat];
      if (timeS >= nextS) {
        points.omit(point, beat, Reasons.CUT_SHORT);
      } else if (timeS <= lastS && point != Point.S2) {
        points.omit(point, beat, Reasons.DISORDER);
      } else if (!Double.isNaN(timeS)) {
        lastS = timeS;
      }
    }
  }
}
