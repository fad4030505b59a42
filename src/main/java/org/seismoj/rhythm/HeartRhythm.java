package org.seismoj.rhythm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.beat.Beats;

/**
 * The type of every beat, and where the rhythm is irregular.
 *
 * @param irregular the beats in irregular stretches
 * @param judged how many beats lie in stretches that are long enough to judge
 */
public record HeartRhythm(BeatType[] types, BitSet irregular, int judged) {
  /** A recording's rhythm is named irregular from this share of its beats on. */
  private static final double IRREGULAR_PCT = 33;

  /** Fewer irregular beats are more likely noise, and move the variability little. */
  private static final double NOTICEABLE_PCT = 5;

  /**
   * Tells the beats apart.
   *
   * @param ofEcg whether the shapes are the ECG's. The SCG's change with every movement, and so
   *     only confirm what the timing suggests.
   */
  public static HeartRhythm of(Beats beats, BeatShapes shapes, boolean ofEcg) {
    return new EctopyRule(beats, shapes.distance(), ofEcg).apply();
  }

  /** With the types that the user has set, by the beat's index. */
  public HeartRhythm with(Map<Integer, BeatType> set) {
    BeatType[] changed = types.clone();
    set.forEach((beat, type) -> changed[beat] = type);
    return new HeartRhythm(changed, irregular, judged);
  }

  public boolean isEctopic(int beat) {
    return types[beat] == BeatType.ECTOPIC;
  }

  /** How many beats are ectopic; NaN if most cannot be told. */
  public double ectopicBeats() {
    long told = Arrays.stream(types).filter(type -> type != BeatType.UNKNOWN).count();
    if (told == 0 || 2 * told < judged) return Double.NaN;
    return (double) Arrays.stream(types).filter(type -> type == BeatType.ECTOPIC).count();
  }

  public boolean isIrregular() {
    return irregularPct() >= IRREGULAR_PCT;
  }

  /** {@code regular} or {@code irregular}; empty if there are too few intervals to tell. */
  public String name() {
    return judged == 0 ? "" : isIrregular() ? "irregular" : "regular";
  }

  /** Each beat's interval or other value, with NaN at each ectopic beat and the one after it. */
  public double[] normalToNormal(double[] intervalsMs) {
    double[] normal = intervalsMs.clone();
    for (int i = 1; i < normal.length; i++) {
      if (isEctopic(i) || isEctopic(i - 1)) normal[i] = Double.NaN;
    }
    return normal;
  }

  /** What spoils the variability, given whether that counts the intervals of ectopic beats. */
  public List<Message> warnings(boolean allIntervals) {
    var warnings = new ArrayList<Message>();
    if (irregularPct() >= NOTICEABLE_PCT) {
      String share = " in " + Numbers.fixed(irregularPct(), 0) + " % of the beats";
      warnings.add(
          Message.Kind.IRREGULAR_RHYTHM.warning(
              ("The rhythm is irregular" + (irregular.cardinality() < judged ? share : ""))
                  + ", as in fibrillation or where beats are misplaced, so its variability does"
                  + " not measure autonomic tone."));
    }
    if (allIntervals && ectopicBeats() > 0) {
      String count = Numbers.fixed(ectopicBeats(), 0);
      warnings.add(
          Message.Kind.ECTOPIC_BEATS
              .warning("The variability counts the intervals of ectopic beats (" + count + ").")
              .withRemedy("intervals=normal leaves them out."));
    }
    return warnings;
  }

  private double irregularPct() {
    return 100.0 * irregular.cardinality() / judged;
  }
}
