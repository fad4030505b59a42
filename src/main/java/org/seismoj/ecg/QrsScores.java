package org.seismoj.ecg;

import java.util.Arrays;

/**
 * How much speaks for each candidate being a beat. Zero is undecided, and one unit is worth as much
 * as being e times larger.
 *
 * @param intervalS the usual interval around each candidate
 * @param rhythmWeight how much a departure from it counts: nothing where it is not known
 */
record QrsScores(double[] score, double[] intervalS, double[] rhythmWeight) {
  /** No rhythm makes a beat of a candidate that scores less. */
  static final double HOPELESS = -1.5;

  /** Nearly every cell of this length holds a beat, down to 30 bpm. */
  private static final double CELL_S = 1.5;

  private static final int CELL_REACH = 4;

  /** The score of a candidate of the usual size; one of a third that size is undecided. */
  private static final double FIRST_SCORE = 1.1;

  /** The same once shape and rhythm have their say too. */
  private static final double USUAL_SCORE = 1.2;

  /** Smaller than usual by this, a candidate is looked at only where a beat seems to be missing. */
  private static final double FAINT = -1.6;

  private static final double FAINTEST = -3;
  private static final double LONG_INTERVAL = 1.4;

  /** Likeness counts between its least and full value, among so many beats on each side. */
  private static final double LIKENESS_WEIGHT = 2;

  private static final double NEUTRAL_LIKENESS = 0.8;
  private static final double LEAST_LIKENESS = 0.65;
  private static final double FULL_LIKENESS = 0.95;
  private static final int LIKENESS_REACH = 40;

  /**
   * Nearer than this, two candidates may belong to one artefact, and do not vouch for each other.
   */
  private static final double INDEPENDENT_S = 1.4;

  /** Likeness lost for each unit of difference in size. */
  private static final double SIZE_MISMATCH = 0.1;

  /** Clean beats have a contrast of 2 to 3, and the largest peaks of noise under 1. */
  private static final double CONTRAST_WEIGHT = 0.6;

  private static final double NEUTRAL_CONTRAST = 1.3;
  private static final double FULL_CONTRAST = 2.4;

  /** Where the beats around stand out well, an odd candidate is more likely a beat than noise. */
  private static final double CLARITY_WEIGHT = 0.4;

  /** The weight of a perfectly regular rhythm, and how fast irregularity wears it down. */
  private static final double RHYTHM_WEIGHT = 1;

  private static final double IRREGULARITY_WEIGHT = 2.2;

  /** From the size of sharp waves alone, against the largest of the seconds around. */
  static QrsScores bySize(QrsCandidates candidates) {
    int count = candidates.count();
    int[] cellOf = new int[count];
    double[] largest = new double[count];
    int cells = 0;
    int cellLength = candidates.stretch().samples(CELL_S);
    for (int k = 0; k < count; k++) {
      if (k == 0 || candidates.index(k) / cellLength != candidates.index(k - 1) / cellLength) {
        largest[cells++] = candidates.sharpSize(k);
      }
      cellOf[k] = cells - 1;
      largest[cells - 1] = Math.max(largest[cells - 1], candidates.sharpSize(k));
    }
    double[] usual = RunningNorms.running(Arrays.copyOf(largest, cells), cells, CELL_REACH, 0.4);
    double[] score = new double[count];
    for (int k = 0; k < count; k++) {
      score[k] = FIRST_SCORE + candidates.sharpSize(k) - usual[cellOf[k]];
    }
    return new QrsScores(score, new double[count], new double[count]);
  }

  /** From size, shape and contrast, against two or more provisional beats. */
  static QrsScores against(QrsCandidates candidates, int[] beats) {
    var usual = RunningNorms.of(candidates, beats);
    int count = candidates.count();
    var evidence = new QrsScores(new double[count], new double[count], new double[count]);
    int b = 0;
    for (int k = 0; k < count; k++) {
      if (b + 1 < beats.length && beats[b + 1] <= k) b++;
      double size = candidates.size(k) - usual.size()[b];
      boolean worthALook =
          size > FAINT || (size > FAINTEST && isLong(candidates, beats, b, usual.intervalS()[b]));
      evidence.score[k] = worthALook ? score(candidates, k, beats, b, usual) : HOPELESS;
      evidence.intervalS[k] = usual.intervalS()[b];
      evidence.rhythmWeight[k] =
          RHYTHM_WEIGHT / (1 + IRREGULARITY_WEIGHT * usual.irregularity()[b]);
    }
    return evidence;
  }

  private static boolean isLong(QrsCandidates candidates, int[] beats, int b, double usualS) {
    return b + 1 < beats.length
        && candidates.timeS(beats[b + 1]) - candidates.timeS(beats[b]) > LONG_INTERVAL * usualS;
  }

  private static double score(
      QrsCandidates candidates, int k, int[] beats, int b, RunningNorms usual) {
    return USUAL_SCORE
        + Math.min(0, candidates.size(k) - usual.size()[b])
        + LIKENESS_WEIGHT * (bestLikeness(candidates, k, beats, b) - NEUTRAL_LIKENESS)
        + CONTRAST_WEIGHT * (Math.min(FULL_CONTRAST, candidates.contrast(k)) - NEUTRAL_CONTRAST)
        + CLARITY_WEIGHT * (Math.min(FULL_CONTRAST, usual.contrast()[b]) - NEUTRAL_CONTRAST);
  }

  /** The best match among the beats around; an ectopic beat finds one too, if its kind recurs. */
  private static double bestLikeness(QrsCandidates candidates, int k, int[] beats, int b) {
    double best = LEAST_LIKENESS;
    int independent = candidates.stretch().samples(INDEPENDENT_S);
    for (int n = 1; n <= 2 * LIKENESS_REACH && best < FULL_LIKENESS; n++) {
      int other = n % 2 == 0 ? b - n / 2 : b + 1 + n / 2;
      if (other < 0 || other >= beats.length) continue;
      int j = beats[other];
      if (Math.abs(candidates.index(j) - candidates.index(k)) < independent) continue;
      double mismatch = SIZE_MISMATCH * Math.abs(candidates.size(j) - candidates.size(k));
      best = Math.max(best, candidates.likeness(j, k) - mismatch);
    }
    return Math.min(best, FULL_LIKENESS);
  }
}
