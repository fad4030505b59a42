package org.seismoj.activity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seismoj.base.Message;
import org.seismoj.base.Message.Kind;
import org.seismoj.base.Numbers;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signals;
import org.seismoj.stats.Quantiles;

/**
 * Judges whether the acceleration holds gravity, and from that, what motion and posture can be
 * told.
 */
final class Gravity {
  private static final double ONE_G_MG = 1000;

  /** An uncalibrated sensor reads 1 g to within this share. */
  private static final double TOLERANCE = 0.2;

  /** Below this, the device has taken gravity out. */
  private static final double REMOVED_UNDER_MG = 200;

  /** What 1 g reads in g, m/s² and mg. Any other steady length may be a converter's offset. */
  private static final double[] ONE_G = {1, Unit.GRAVITY, ONE_G_MG};

  /** Gravity is much larger than the typical spread about it; a drifting baseline is not. */
  private static final double STEADY_SHARE = 0.2;

  private final SegmentMoments moments;
  private final Motion motion;
  private final double stillUnderMg;
  private final int count;

  /** The median length of the segments' mean vectors; NaN without three axes. */
  private final double typical;

  Gravity(SegmentMoments moments, Motion motion, double stillUnderMg) {
    this.stillUnderMg = stillUnderMg;
    this.moments = moments;
    this.motion = motion;
    count = moments.scgSd().length;
    double[] lengths = new double[count];
    Arrays.setAll(lengths, moments::meanLength);
    typical = Quantiles.median(lengths);
  }

  Activity activity() {
    if (Quantiles.present(moments.scgSd()).length == 0) return withoutPosture(moments.scgSd());
    if (!motion.accInMg()) return withoutUnit();
    if (isNear(typical, ONE_G_MG)) return withPosture(1);
    if (typical >= REMOVED_UNDER_MG) {
      String text =
          "The acceleration's magnitude is about {} g, not 1 g: its unit or baseline is wrong. Posture is left empty, and amplitudes and motionless segments are doubtful.";
      String g = Numbers.significant(typical / ONE_G_MG, 2);
      return withoutPosture(moments.magnitudeSd(), Kind.WRONG_UNIT.warning(text, g));
    }
    String text =
        "The acceleration {}, so posture is left empty and motion is judged on the SCG axis alone.";
    String lack = Double.isNaN(typical) ? "has fewer than three axes" : "holds no gravity";
    return withoutPosture(moments.scgSd(), Kind.POSTURE.hint(text, lack));
  }

  private Activity withoutUnit() {
    boolean steady = Quantiles.median(moments.magnitudeSd()) < STEADY_SHARE * typical;
    if (steady && Arrays.stream(ONE_G).anyMatch(g -> isNear(typical, g))) {
      String text =
          "For motionless segments and posture, the acceleration's steady magnitude of {} was taken as 1 g.";
      return withPosture(ONE_G_MG / typical, Kind.UNKNOWN_UNIT.note(text, typical));
    }
    String text =
        "Motionless segments and posture are left empty: they need acc_unit, or three axes with gravity.";
    return withoutPosture(Signals.missing(count), Kind.POSTURE.hint(text));
  }

  private Activity withoutPosture(double[] sdMg, Message... messages) {
    Posture[] postures = new Posture[count];
    Arrays.fill(postures, Posture.UNKNOWN);
    return new Activity(sdMg, postures, stillUnderMg, List.of(messages));
  }

  private Activity withPosture(double mgPerUnit, Message... messages) {
    double[][] means = moments.means();
    Posture[] postures = new Posture[count];
    double[] sdMg = new double[count];
    int headDown = 0;
    int upright = 0;
    boolean onASide = false;
    for (int i = 0; i < count; i++) {
      sdMg[i] = mgPerUnit * moments.magnitudeSd()[i];
      boolean settled = isNear(mgPerUnit * moments.meanLength(i), ONE_G_MG);
      postures[i] = settled ? Posture.of(means[0][i], means[1][i], means[2][i]) : Posture.UNKNOWN;
      if (postures[i] == Posture.UPRIGHT) upright++;
      if (postures[i] == Posture.UPRIGHT && means[1][i] < 0) headDown++;
      onASide |= postures[i] == Posture.LEFT || postures[i] == Posture.RIGHT;
    }
    var all = new ArrayList<>(List.of(messages));
    if (onASide && 2 * headDown > upright) {
      all.add(
          Kind.POSTURE
              .warning(
                  "The sensor seems to be upside down, so the left and right postures may be swapped.")
              .withRemedy("See the option axes."));
    }
    return new Activity(sdMg, postures, stillUnderMg, List.copyOf(all));
  }

  private static boolean isNear(double value, double wanted) {
    return Math.abs(value / wanted - 1) <= TOLERANCE;
  }
}
