package org.seismoj.point.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.seismoj.point.model.Evidence.Term;
import org.seismoj.signal.Correlation;

/** The weight of each feature, by {@link Term}. {@code ModelFit}, among the tests, writes them. */
record Weights(double[][] byTerm) {
  static final String FILE = "weights.txt";
  static final Weights FITTED = read();

  /** The log odds of each case of a term. */
  double[] scores(Evidence evidence, Term term) {
    double[] weights = byTerm[term.ordinal()];
    double[][] rows = evidence.rows(term);
    double[] scores = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      scores[i] =
          rows[i].length == 0
              ? Double.NEGATIVE_INFINITY
              : Correlation.dot(weights, 0, rows[i], 0, weights.length);
    }
    return scores;
  }

  /** A paragraph of numbers for each term, under a line that names it. */
  private static Weights read() {
    try (InputStream in = Objects.requireNonNull(Weights.class.getResourceAsStream(FILE))) {
      String[] paragraphs = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("#.*", -1);
      return new Weights(
          Arrays.stream(paragraphs)
              .filter(text -> !text.isBlank())
              .map(text -> Arrays.stream(text.strip().split("\\s+")))
              .map(words -> words.mapToDouble(Double::parseDouble).toArray())
              .toArray(double[][]::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
