package org.seismoj.report;

import java.util.function.ToDoubleFunction;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.tabular.Precision;

/**
 * A number of the summary.
 *
 * @param compared whether it is about the heart, so that a study compares it; else it is about the
 *     recording or its analysis
 */
public record Measure(
    String key,
    String label,
    String unit,
    Precision precision,
    String meaning,
    boolean compared,
    ToDoubleFunction<Analysis> formula)
    implements Variable, SummaryColumns.Field {
  /** Its value, rounded as it is written; NaN if it was not measured. */
  public double of(Analysis analysis) {
    return precision.round(formula.applyAsDouble(analysis));
  }
}
