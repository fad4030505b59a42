package org.seismoj.breath;

import static org.seismoj.breath.BreathSource.RATE_HZ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.breath.Breathing.Breath;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;
import org.seismoj.signal.ZeroPhaseFilter;
import org.seismoj.stats.Quantiles;

/** Reads one source minute by minute, turns the minutes the right way up, and joins them. */
final class BreathFinder {
  private static final double MINUTE_S = 60;
  private static final double SHORTEST_S = 25;

  /** Each minute is read with this much of its neighbours, so that a slow breath fits. */
  private static final int MARGIN = (int) (14 * RATE_HZ);

  /** A source that shows breathing in a smaller share of its minutes may do so by chance. */
  private static final double LEAST_SHOWN = 0.25;

  /** Two minutes are taken the same way up if their directions' cosine exceeds this. */
  private static final double SAME_DIRECTION = 0.7;

  /** With less evidence, inspiration may have been taken for expiration. */
  private static final double LEAST_EVIDENCE = 1.5;

  /** A cycle that lasts so many times the minute's median holds a pause or a movement. */
  private static final double LONGEST_OVER_MEDIAN = 2.5;

  private static final double MOST_MISSING = 0.25;

  /** A minute in which breathing shows, by its number. */
  private record Minute(int number, BreathWave wave, double upright) {
    Minute inverted() {
      return new Minute(number, wave.inverted(), -upright);
    }
  }

  private final BreathSource source;
  private final TimeRanges exclusions;
  private final ZeroPhaseFilter filter;
  private final int origin;
  private final int minutes;
  private final double[] joined;
  private final List<Breath> breaths = new ArrayList<>();

  BreathFinder(BreathSource source, TimeRanges.Range range, TimeRanges exclusions) {
    this.source = source;
    this.exclusions = exclusions;
    filter = Butterworth.bandPass(source.band(), 2, RATE_HZ);
    origin = (int) Math.ceil(range.fromS() * RATE_HZ);
    double durationS = Math.max(0, range.toS() - origin / RATE_HZ);
    minutes = durationS < SHORTEST_S ? 0 : (int) Math.max(1, Math.round(durationS / MINUTE_S));
    joined = new double[(int) (durationS * RATE_HZ)];
    Arrays.fill(joined, Double.NaN);
  }

  Breathing find(Breathing.Heart heart, Progress progress) {
    List<BreathSource.Slopes> axes = source.axes().get();
    List<Minute> shown =
        Parallel.map("Finding breaths", minutes, progress, k -> read(axes, heart, k)).stream()
            .flatMap(Optional::stream)
            .toList();
    if (shown.size() < LEAST_SHOWN * minutes) return Breathing.NONE;
    var run = new ArrayList<Minute>();
    for (Minute minute : shown) {
      double cosine = run.isEmpty() ? 0 : cosine(run.get(run.size() - 1), minute);
      if (Math.abs(cosine) < SAME_DIRECTION) close(run);
      run.add(cosine < -SAME_DIRECTION ? minute.inverted() : minute);
    }
    close(run);
    boolean fromBelt = source.kind() == BreathSource.Kind.BELT;
    return new Breathing(
        source.name(),
        fromBelt,
        new Trace(joined, RATE_HZ, origin / RATE_HZ),
        List.copyOf(breaths));
  }

  private Optional<Minute> read(List<BreathSource.Slopes> axes, Breathing.Heart heart, int number) {
    int first = Math.max(origin, start(number) - MARGIN);
    int count = Math.min(start(minutes), start(number + 1) + MARGIN) - first;
    BreathWave wave = BreathWave.of(filter, axes, first, count).orElse(null);
    if (wave == null) return Optional.empty();
    BreathEvidence evidence = BreathEvidence.of(wave, source.kind(), heart);
    return Optional.of(new Minute(number, wave, evidence.upright())).filter(m -> evidence.shows());
  }

  /** Of the angle between two minutes' directions; 0 unless the one follows the other. */
  private static double cosine(Minute before, Minute after) {
    if (after.number != before.number + 1) return 0;
    double[] direction = before.wave.direction();
    return Correlation.dot(direction, 0, after.wave.direction(), 0, direction.length);
  }

  /** Pools the evidence of minutes that are the same way up, takes their breaths, and clears. */
  private void close(List<Minute> run) {
    double upright = run.stream().mapToDouble(Minute::upright).sum() / Math.sqrt(run.size());
    for (Minute minute : run) {
      take(upright < 0 ? minute.inverted() : minute, Math.abs(upright) >= LEAST_EVIDENCE);
    }
    run.clear();
  }

  private void take(Minute minute, boolean sure) {
    BreathWave wave = minute.wave;
    int from = start(minute.number);
    int to = start(minute.number + 1);
    System.arraycopy(wave.values(), from - wave.first(), joined, from - origin, to - from);
    double[] t = wave.turnsS();
    double[] cyclesS = new double[t.length - 2];
    Arrays.setAll(cyclesS, i -> t[i + 2] - t[i]);
    double longestS = LONGEST_OVER_MEDIAN * Quantiles.median(cyclesS);
    for (int i = wave.isTrough(0) ? 0 : 1; i < cyclesS.length; i += 2) {
      if (t[i + 2] < from / RATE_HZ || t[i] >= to / RATE_HZ || cyclesS[i] > longestS) continue;
      if (exclusions.overlaps(t[i], t[i + 2])) continue;
      // The minute before may have this breath already, or end a little after its start.
      double startS = Math.max(t[i], breaths.isEmpty() ? 0 : breaths.get(breaths.size() - 1).toS());
      if (startS > (t[i] + t[i + 1]) / 2 || wave.missingShare(t[i], t[i + 2]) > MOST_MISSING) {
        continue;
      }
      breaths.add(new Breath(startS, t[i + 1], t[i + 2], sure));
    }
  }

  private int start(int minute) {
    return origin + (int) ((long) minute * joined.length / minutes);
  }
}
