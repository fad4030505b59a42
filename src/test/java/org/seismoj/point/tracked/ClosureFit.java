package org.seismoj.point.tracked;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.base.Numbers;
import org.seismoj.point.PointRule;
import org.seismoj.point.SensSmartTech;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Peaks;

/**
 * Fits {@link Closure#WEIGHTS} to the second heart sounds of SensSmartTech, and tells how often the
 * choice is right for a person who was left out of the fit. Its argument is the records' folder.
 */
public final class ClosureFit {
  /** Each record is also used as slower sensors would store it, so one set of weights fits all. */
  private static final double[] SLOWER_RATES_HZ = {100, 64};

  /** A normal prior on each weight, per copy of the records: there are few people to learn from. */
  private static final double RIDGE = 1 / 3.0;

  private static final int STEPS = 400;

  /** The candidates of one record, and which of them agree with the sound. */
  record Example(SensSmartTech source, double[][] features, boolean[] right) {
    static Example of(SensSmartTech source) {
      PointRule.Input input = source.input();
      Template template = Template.of(input, input.ecg(), input.beats().included()).orElseThrow();
      double rMs = template.complex().trueRMs(template.average().ecg());
      double laterMs = UsualClosure.laterByEcgMs(template, rMs);
      var closure = new Closure(template, Double.isNaN(rMs) ? 0 : rMs, laterMs);
      double[] timesMs = closure.candidatesMs();
      boolean[] right = new boolean[timesMs.length];
      for (int c = 0; c < right.length; c++) right[c] = source.isClosure(timesMs[c]);
      return new Example(
          source,
          Arrays.stream(timesMs).mapToObj(closure::features).toArray(double[][]::new),
          right);
    }

    double[] odds(double[] weights) {
      return Arrays.stream(features)
          .mapToDouble(x -> Math.exp(Correlation.dot(weights, 0, x, 0, x.length)))
          .toArray();
    }

    boolean isChosenRight(double[] weights) {
      return right.length > 0 && right[Peaks.highest(odds(weights), 0, right.length)];
    }

    /** Adds the gradient of the log probability that a right candidate is chosen. */
    void addGradient(double[] weights, double[] gradient) {
      double[] odds = odds(weights);
      double all = 0;
      double good = 0;
      for (int c = 0; c < odds.length; c++) {
        all += odds[c];
        if (right[c]) good += odds[c];
      }
      for (int c = 0; c < odds.length && good > 0; c++) {
        double pull = (right[c] ? odds[c] / good : 0) - odds[c] / all;
        for (int k = 0; k < gradient.length; k++) gradient[k] += pull * features[c][k];
      }
    }
  }

  private ClosureFit() {}

  public static void main(String[] args) throws IOException {
    List<Example> examples = examples(SensSmartTech.readAll(Path.of(args[0])));
    System.out.println(
        Arrays.stream(fit(examples))
            .mapToObj(weight -> Numbers.fixed(weight, 2))
            .collect(Collectors.joining(", ", "weights: ", "")));
    leftOutPctByRate(examples)
        .forEach(
            (rateHz, pct) ->
                System.out.printf(
                    Locale.ROOT, "%.0f Hz: %.1f %% right in people left out%n", rateHz, pct));
  }

  static List<Example> examples(List<SensSmartTech> records) {
    return records.stream()
        .filter(source -> !Double.isNaN(source.s2OnsetMs()))
        .flatMap(
            source ->
                Stream.concat(
                    Stream.of(source), Arrays.stream(SLOWER_RATES_HZ).mapToObj(source::atRate)))
        .map(Example::of)
        .toList();
  }

  /** Maximises the penalised likelihood by gradient ascent with momentum. */
  static double[] fit(List<Example> examples) {
    double[] weights = new double[examples.get(0).features()[0].length];
    double[] velocity = new double[weights.length];
    for (int step = 0; step < STEPS; step++) {
      double[] gradient = new double[weights.length];
      for (Example example : examples) example.addGradient(weights, gradient);
      for (int k = 0; k < weights.length; k++) {
        gradient[k] -= RIDGE * (1 + SLOWER_RATES_HZ.length) * weights[k];
        velocity[k] = 0.85 * velocity[k] + gradient[k] / examples.size();
        weights[k] += velocity[k];
      }
    }
    return weights;
  }

  static Map<Double, Double> leftOutPctByRate(List<Example> examples) {
    var without = new HashMap<Integer, double[]>();
    for (Example example : examples) {
      without.computeIfAbsent(
          example.source().person(),
          person -> fit(examples.stream().filter(e -> e.source().person() != person).toList()));
    }
    return examples.stream()
        .collect(
            Collectors.groupingBy(
                e -> e.source().scg().rateHz(),
                TreeMap::new,
                Collectors.averagingDouble(
                    e -> e.isChosenRight(without.get(e.source().person())) ? 100 : 0)));
  }
}
