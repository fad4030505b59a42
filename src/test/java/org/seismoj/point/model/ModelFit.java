package org.seismoj.point.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.seismoj.point.model.Evidence.Term;
import org.seismoj.point.model.Labelled.Source;

/**
 * Fits the model to all labelled recordings, and writes its weights into the source. Its argument
 * is the folder of the sets; a second one, {@code shaping}, leaves out the people who are held
 * back. Of ten lessons, four are from the set with a microphone and three from each other; within a
 * set each person counts alike.
 */
public final class ModelFit {
  private static final Path FILE =
      Path.of("src/main/resources/org/seismoj/point/model", Weights.FILE);

  /** The penalty on the squared weights. */
  private static final double RIDGE = 0.06;

  /** The penalty leaves S2 less sure than it is right, in people left out; this makes up for it. */
  private static final double S2_SHARPENING = 1.3;

  private static final int STEPS = 1500;
  private static final int BATCH = 20;
  private static final double FIRST_STEP = 0.007;
  private static final double MOMENTUM = 0.9;

  private ModelFit() {}

  public static void main(String[] args) throws IOException {
    Weights weights =
        fit(courses(Path.of(args[0]), recording -> args.length < 2 || !recording.isHeldBack()));
    var text =
        new StringBuilder("# Written by ModelFit; Evidence has the features in this order.\n");
    for (Term term : Term.values()) {
      text.append("# ").append(term);
      double[] own = weights.byTerm()[term.ordinal()];
      for (int k = 0; k < own.length; k++) {
        text.append(k % 12 == 0 ? '\n' : ' ').append(String.format(Locale.ROOT, "%.4f", own[k]));
      }
      text.append('\n');
    }
    Files.writeString(FILE, text);
  }

  static List<Course> courses(Path data, Predicate<Labelled> chosen) {
    return Arrays.stream(Source.values())
        .flatMap(source -> source.read(data).stream())
        .toList()
        .parallelStream()
        .filter(chosen)
        .map(Course::of)
        .filter(course -> !course.lessons().isEmpty())
        .toList();
  }

  /** By seeded stochastic gradient descent, whose steps shrink to 0. */
  static Weights fit(List<Course> courses) {
    List<List<List<Course>>> bySet =
        Arrays.stream(Source.values())
            .map(source -> courses.stream().filter(course -> course.recording().source() == source))
            .map(
                own ->
                    List.copyOf(
                        own.collect(Collectors.groupingBy(course -> course.recording().person()))
                            .values()))
            .filter(people -> !people.isEmpty())
            .toList();
    Evidence any = courses.get(0).lessons().get(0).evidence();
    var weights = new Weights(zeros(any));
    double[][] gradient = zeros(any);
    var random = new Random(0);
    for (int step = 0; step < STEPS; step++) {
      for (int i = 0; i < BATCH; i++) {
        Course course = anyOf(anyOf(bySet.get(i % 10 % bySet.size()), random), random);
        anyOf(course.lessons(), random).addGradient(weights, 1.0 / BATCH, gradient);
      }
      double size = FIRST_STEP * (1 - step / (double) STEPS);
      for (int t = 0; t < gradient.length; t++) {
        for (int k = 0; k < gradient[t].length; k++) {
          gradient[t][k] += RIDGE * weights.byTerm()[t][k];
          weights.byTerm()[t][k] -= size * gradient[t][k];
          gradient[t][k] *= MOMENTUM;
        }
      }
    }
    for (Term term : List.of(Term.S2, Term.S2_AFTER_R)) {
      double[] own = weights.byTerm()[term.ordinal()];
      Arrays.setAll(own, k -> S2_SHARPENING * own[k]);
    }
    return weights;
  }

  static double[][] zeros(Evidence evidence) {
    return Arrays.stream(Term.values())
        .map(
            term ->
                new double
                    [Arrays.stream(evidence.rows(term))
                        .mapToInt(row -> row.length)
                        .max()
                        .orElseThrow()])
        .toArray(double[][]::new);
  }

  private static <T> T anyOf(List<T> list, Random random) {
    return list.get(random.nextInt(list.size()));
  }
}
