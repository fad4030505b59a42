package org.seismoj.beat;

import java.util.Arrays;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Signal;
import org.seismoj.stats.Quantiles;

/**
 * The power of a beat by time and frequency. Each beat gets its own short-time Fourier transform,
 * and the median of their powers is taken: a murmur, whose phase differs from beat to beat, would
 * cancel in the averaged beat.
 *
 * @param decibels of the power's density, where 0 is 1 unit²/Hz: a row for each frequency from
 *     {@link #LOWEST_HZ} up, with a column for each time from {@link BeatSampler#FROM_MS} on; NaN
 *     where no beat has samples
 */
public record Spectrogram(double[][] decibels, int stepMs, int stepHz, int beats) {
  public static final int LOWEST_HZ = 10;

  /** Of the Gaussian window. It parts what lies 30 ms or 30 Hz apart. */
  public static final int WINDOW_SD_MS = 12;

  private static final double REACH_SDS = 3.5;

  /** A display shows no more than this, so that what is faint does not crowd what is loud. */
  private static final double MOST_SHOWN_DB = 45;

  /** So much of the picture is taken for the noise's floor. */
  private static final double FLOOR_QUANTILE = 0.25;

  /** The signal must have no offset, and {@code highestHz} lie under half its rate. */
  public static Spectrogram of(
      Signal signal, double[] anchorsS, double highestHz, int stepMs, int stepHz) {
    int frequencies = (int) (highestHz - LOWEST_HZ) / stepHz + 1;
    var window = new Window(signal.rateHz(), frequencies, stepHz);
    double[][] decibels = new double[frequencies][BeatSampler.columns(stepMs)];
    double[][] powers = new double[frequencies][anchorsS.length];
    for (int column = 0; column < decibels[0].length; column++) {
      double afterS = (BeatSampler.FROM_MS + column * stepMs) / 1000.0;
      int count = 0;
      for (double anchorS : anchorsS) {
        if (window.transform(signal, anchorS + afterS, powers, count)) count++;
      }
      for (int row = 0; row < frequencies; row++) {
        double power = count == 0 ? 0 : Quantiles.inPlace(powers[row], count, 0.5);
        decibels[row][column] = power > 0 ? 10 * Math.log10(power) : Double.NaN;
      }
    }
    return new Spectrogram(decibels, stepMs, stepHz, anchorsS.length);
  }

  public int highestHz() {
    return LOWEST_HZ + (decibels.length - 1) * stepHz;
  }

  /** The decibels worth showing: from the noise's floor to the loudest. */
  public double[] shownRange() {
    double[] all = Arrays.stream(decibels).flatMapToDouble(Arrays::stream).toArray();
    double loudest = Quantiles.of(all, 1);
    double floor = Math.max(loudest - MOST_SHOWN_DB, Quantiles.of(all, FLOOR_QUANTILE));
    return new double[] {Math.min(floor, loudest - 1), loudest};
  }

  /** The cosine meets only a stretch's even part and the sine its odd, which halves the work. */
  private static final class Window {
    private final int reach;
    private final double[][] cosines;
    private final double[][] sines;
    private final double[] samples;
    private final double[] even;
    private final double[] odd;

    Window(double rateHz, int frequencies, int stepHz) {
      double sd = WINDOW_SD_MS * rateHz / 1000;
      reach = (int) Math.ceil(REACH_SDS * sd);
      samples = new double[2 * reach + 1];
      even = new double[reach + 1];
      odd = new double[reach + 1];
      cosines = new double[frequencies][reach + 1];
      sines = new double[frequencies][reach + 1];
      // A one-sided density; the squares of a Gaussian sum to sd·√π.
      double scale = Math.sqrt(2 / (rateHz * sd * Math.sqrt(Math.PI)));
      for (int k = 0; k <= reach; k++) {
        double weight = scale * Math.exp(-0.5 * k * k / (sd * sd)) / (k == 0 ? 2 : 1);
        for (int row = 0; row < frequencies; row++) {
          double angle = 2 * Math.PI * (LOWEST_HZ + row * stepHz) * k / rateHz;
          cosines[row][k] = weight * Math.cos(angle);
          sines[row][k] = weight * Math.sin(angle);
        }
      }
    }

    /** Puts each frequency's power at a time into one column, unless a sample is missing. */
    boolean transform(Signal signal, double timeS, double[][] powers, int column) {
      signal.read(Math.round(signal.indexAt(timeS)) - reach, samples, 0, samples.length);
      for (int k = 0; k <= reach; k++) {
        even[k] = samples[reach + k] + samples[reach - k];
        odd[k] = samples[reach + k] - samples[reach - k];
        if (Double.isNaN(even[k])) return false;
      }
      for (int row = 0; row < powers.length; row++) {
        double real = Correlation.dot(cosines[row], 0, even, 0, even.length);
        double imaginary = Correlation.dot(sines[row], 0, odd, 0, odd.length);
        powers[row][column] = real * real + imaginary * imaginary;
      }
      return true;
    }
  }
}
