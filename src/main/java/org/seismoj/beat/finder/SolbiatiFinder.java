package org.seismoj.beat.finder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.seismoj.base.Progress;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.signal.Band;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.TimeRanges;

/**
 * The beats of Solbiati's bed-rest study: the {@link SolbiatiMatcher} runs on every channel, and
 * the channel whose intervals lie closest to a 5th-order polynomial is kept.
 */
public final class SolbiatiFinder implements BeatFinder {
  /** The order of the paper's Butterworth filters. */
  public static final int ORDER = 4;

  private static final Band HEAD_TO_FOOT = new Band(1, 30);
  private static final Band OTHER_AXES = new Band(5, 25);
  private static final int DEGREE = 5;

  /** With fewer intervals than this, the polynomial fits anything. */
  private static final int FEWEST_INTERVALS = DEGREE + 3;

  /** A channel's beats, piece by piece, and their mean squared deviation in s². */
  private record Candidate(Signal signal, List<double[]> pieces, double deviation) {}

  /** The paper's pass band for an axis of acceleration or rotation. */
  public static Band band(Role role) {
    return role == Role.ACC_Y || role == Role.GYRO_Y ? HEAD_TO_FOOT : OTHER_AXES;
  }

  @Override
  public Found find(Motion motion, Progress progress) {
    var axes =
        motion.axes().entrySet().stream()
            .filter(axis -> axis.getValue().rateHz() >= Vibration.LEAST_RATE_HZ)
            .toList();
    List<List<double[]>> pieces =
        SolbiatiMatcher.pieces(
            axes.stream()
                .map(axis -> Signals.bandPassed(axis.getValue(), band(axis.getKey()), ORDER))
                .toList(),
            progress);
    String tooFew = "No channel has the {} beats that the solbiati method needs.";
    return IntStream.range(0, axes.size())
        .mapToObj(
            c -> candidate(axes.get(c).getValue(), pieces.stream().map(p -> p.get(c)).toList()))
        .filter(candidate -> !Double.isNaN(candidate.deviation()))
        .min(Comparator.comparingDouble(Candidate::deviation))
        .map(SolbiatiFinder::found)
        .orElse(Found.none(tooFew, FEWEST_INTERVALS + 1));
  }

  private static Candidate candidate(Signal signal, List<double[]> pieces) {
    double deviation =
        pieces.stream()
            .filter(timesS -> timesS.length > FEWEST_INTERVALS)
            .mapToDouble(SolbiatiFinder::deviation)
            .average()
            .orElse(Double.NaN);
    return new Candidate(signal, pieces, deviation);
  }

  /** The mean squared deviation of the intervals from their polynomial. */
  private static double deviation(double[] timesS) {
    int count = timesS.length - 1;
    RealMatrix powers = new Array2DRowRealMatrix(count, DEGREE + 1);
    RealVector intervals = new ArrayRealVector(count);
    for (int i = 0; i < count; i++) {
      intervals.setEntry(i, timesS[i + 1] - timesS[i]);
      double power = 1;
      for (int p = 0; p <= DEGREE; p++, power *= 2.0 * i / count - 1) powers.setEntry(i, p, power);
    }
    RealVector residuals =
        powers
            .operate(new QRDecomposition(powers).getSolver().solve(intervals))
            .subtract(intervals);
    return residuals.dotProduct(residuals) / count;
  }

  /** No interval is taken from one piece to the next, whose template may centre on another wave. */
  private static Found found(Candidate chosen) {
    var times = DoubleStream.builder();
    var seams = new ArrayList<TimeRanges.Range>();
    double lastS = Double.NaN;
    for (double[] piece : chosen.pieces()) {
      double beforeS = lastS;
      for (double timeS : piece) {
        if (timeS - beforeS < RhythmSearch.SHORTEST * MotionEpoch.TICK_S) continue;
        if (lastS == beforeS) seams.add(EpochJoiner.between(beforeS, timeS));
        times.add(timeS);
        lastS = timeS;
      }
    }
    return new Found(
        times.build().toArray(), TimeRanges.of(seams).union(chosen.signal().gaps()), List.of());
  }
}
