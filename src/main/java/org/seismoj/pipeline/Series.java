package org.seismoj.pipeline;

import java.util.Set;
import org.seismoj.beat.Grouping;
import org.seismoj.measure.Variable;
import org.seismoj.tabular.Column;

/** Something that has a value in every beat. {@link BeatSeries} declares them all. */
public sealed interface Series {
  /** Where a series shows by itself. */
  enum Use {
    /** A column of {@code beats.csv}. */
    COLUMN,
    /** The averaged beat of each of its groups, in {@code averages.csv} and the report. */
    AVERAGES,
    /** For numbers: trends, day and night, the cosinor, and in the summary and a study. */
    TREND
  }

  String key();

  String label();

  Set<Use> uses();

  /** The beats by their value; for numbers, in thirds. */
  Grouping groups(Analysis analysis);

  Column column(Analysis analysis);

  /** A number in every beat, or NaN. */
  record Numeric(Variable variable, Set<Use> uses, Stage<double[]> values) implements Series {
    @Override
    public String key() {
      return variable.key();
    }

    @Override
    public String label() {
      return variable.label();
    }

    @Override
    public Grouping groups(Analysis analysis) {
      return Grouping.thirds(key(), analysis.get(values));
    }

    @Override
    public Column column(Analysis analysis) {
      double[] all = analysis.get(values);
      return new Column.Numeric(key(), variable.meaning(), variable.precision(), beat -> all[beat]);
    }
  }

  /** One of some words in every beat, or none. */
  record Categorical(
      String key, String label, String meaning, Set<Use> uses, Stage<Grouping> values)
      implements Series {
    @Override
    public Grouping groups(Analysis analysis) {
      return analysis.get(values);
    }

    @Override
    public Column column(Analysis analysis) {
      return new Column.Text(key, meaning, groups(analysis).nameOf());
    }
  }
}
