package org.seismoj.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Beats;
import org.seismoj.ecg.Delineation;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Point;
import org.seismoj.point.ValvePoints;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * The indices of every beat and of the averaged beat. Times are first rounded as they are written.
 */
public final class Measures {
  private static final int BEATS_A_PIECE = 2048;

  private static final Point[] POINTS = Point.values();

  private final double[][] series;
  private final Landmarks ofAverage;
  private final double qOnsetMs;
  private final BeatPoints points;

  /**
   * Measures.
   *
   * @param setQOnsetMs the averaged beat's Q onset, if the user has set it
   * @param ecgInStep false if the ECG is delayed, which spoils what is timed from it
   */
  public Measures(
      Beats beats,
      EcgWaves waves,
      ValvePoints found,
      Optional<Double> setQOnsetMs,
      @Nullable Signal scg,
      boolean inMg,
      boolean ecgInStep,
      Progress progress) {
    points = found.beats();
    series = new double[Index.values().length][beats.count()];
    Parallel.inBlocks(
        "Measuring",
        beats.count(),
        BEATS_A_PIECE,
        progress,
        (from, to) -> {
          Index[] indices = Index.values();
          for (int i = from; i < to; i++) {
            double qMs = ecgInStep ? rounded(1000 * waves.qOnsetS()[i]) : Double.NaN;
            Landmarks beat = landmarks(i, beats.intervalsMs()[i], qMs, scg, inMg);
            for (Index index : indices) series[index.ordinal()][i] = index.of(beat);
          }
        });
    AveragedBeat average = found.average();
    boolean showsQ = Arrays.stream(waves.qOnsetS()).anyMatch(Double::isFinite);
    Trace ecg = average == null || !showsQ ? null : average.ecg();
    double foundQMs =
        average == null || ecg == null
            ? Double.NaN
            : Delineation.ofAverage(ecg, average.rrMs()).qOnsetMs();
    qOnsetMs = rounded(setQOnsetMs.orElse(foundQMs));
    ofAverage =
        new Landmarks(
            Quantiles.median(series(Index.RR)),
            Quantiles.median(series(Index.AO_AO)),
            ecgInStep ? qOnsetMs : Double.NaN,
            point -> rounded(found.fiducial(point).timeMs()),
            point ->
                average == null
                    ? Double.NaN
                    : average.scg().at(found.fiducial(point).timeMs() / 1000),
            inMg);
  }

  /** An index in every beat; NaN where it was not measured. Not a copy. */
  public double[] series(Index index) {
    return series[index.ordinal()];
  }

  /** An index of the averaged beat; for the intervals between beats, their median. */
  public double ofAverage(Index index) {
    return index.of(ofAverage);
  }

  /** The onset of QRS on the averaged ECG, after R and so negative; NaN if it was not found. */
  public double qOnsetMs() {
    return qOnsetMs;
  }

  /** Mozzini's class: 1 with systole and diastole (AO and AC), 2 with systole only, else 3. */
  public int beatClass(int beat) {
    if (Double.isNaN(points.timesS(Point.AO)[beat])) return 3;
    return Double.isNaN(points.timesS(Point.AC)[beat]) ? 2 : 1;
  }

  /** The indices of the beats in class 1 or 2. */
  public int[] analysableBeats() {
    return Indices.where(points.count(), beat -> beatClass(beat) < 3);
  }

  /** The share of all beats, excluded ones too, that pass a test; NaN if there are no beats. */
  public double percentOfBeats(IntPredicate test) {
    return 100.0 * Indices.where(points.count(), test).length / points.count();
  }

  private double ms(Point point, int beat) {
    return rounded(1000 * points.timesS(point)[beat]);
  }

  /** A level is read only if an index asks for it, and once. */
  private Landmarks landmarks(
      int beat, double rrMs, double qMs, @Nullable Signal scg, boolean inMg) {
    double[] timesMs = new double[POINTS.length];
    for (Point point : POINTS) timesMs[point.ordinal()] = ms(point, beat);
    double[] levels = Signals.missing(POINTS.length);
    return new Landmarks(
        rrMs,
        Double.isNaN(rrMs) ? rrMs : ms(Point.AO, beat) - ms(Point.AO, beat - 1),
        qMs,
        point -> timesMs[point.ordinal()],
        point -> {
          int p = point.ordinal();
          if (Double.isNaN(levels[p])) levels[p] = level(scg, points.timesS(point)[beat]);
          return levels[p];
        },
        inMg);
  }

  private static double level(@Nullable Signal scg, double timeS) {
    if (scg == null || Double.isNaN(timeS)) return Double.NaN;
    double index = scg.indexAt(timeS);
    long first = (long) Math.floor(index) - Sinc.REACH;
    return Sinc.at(scg.read(first, 2 * Sinc.REACH + 1), index - first);
  }

  private static double rounded(double ms) {
    return Math.rint(10 * ms) / 10;
  }
}
