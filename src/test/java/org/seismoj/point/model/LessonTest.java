package org.seismoj.point.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.point.Curve;
import org.seismoj.point.PointRule;
import org.seismoj.point.RuleInputs;
import org.seismoj.simulation.Scenario;

class LessonTest {
  private static final Evidence EVIDENCE = evidence();

  private static Evidence evidence() {
    PointRule.Input input = RuleInputs.of(Scenario.of(20).withoutGyroscope().simulate());
    int[] all = input.beats().included();
    var curves = BeatCurves.of(input.rawScg(), List.of(), input.beats().timesS(), all);
    return new Evidence(Curve.of(input.averageOf(all).orElseThrow().scg()), curves, 857, 280);
  }

  @Test
  void everyFeatureHasAWeight() {
    assertThat(Weights.FITTED.byTerm()).hasSameDimensionsAs(ModelFit.zeros(EVIDENCE));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void gradientIsTheSlopeOfTheLoss(boolean rIsGiven) {
    Lesson lesson = Lesson.of(EVIDENCE, 0, rIsGiven, 60, 330);
    double[][] weights =
        Arrays.stream(Weights.FITTED.byTerm()).map(double[]::clone).toArray(double[][]::new);
    double[][] gradient = ModelFit.zeros(EVIDENCE);
    double loss = lesson.addGradient(new Weights(weights), 1, gradient);
    assertThat(loss).isPositive();
    for (int term = 0; term < weights.length; term++) {
      int k = weights[term].length / 2;
      weights[term][k] += 1e-6;
      double moved = lesson.addGradient(new Weights(weights), 0, gradient);
      weights[term][k] -= 1e-6;
      assertThat((moved - loss) / 1e-6).isCloseTo(gradient[term][k], within(1e-3));
    }
  }
}
