package org.seismoj.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A study's analysed recordings, by condition and person.
 *
 * @param people for each condition, in the manifest's order, a person for each subject of the study
 */
record Group(List<Outcome> outcomes, Map<String, List<Person>> people) {
  /** Numbers are not comparable between recordings that differ in one of these. */
  private static final List<String> MUST_AGREE = List.of("method", "anchor", "mo_wave");

  static Group of(List<Outcome> outcomes) {
    Map<List<String>, List<Outcome>> byLabels =
        outcomes.stream()
            .filter(Outcome::isOk)
            .collect(Collectors.groupingBy(o -> List.of(o.job().condition(), o.job().subject())));
    List<String> subjects =
        outcomes.stream().map(outcome -> outcome.job().subject()).distinct().toList();
    var people = new LinkedHashMap<String, List<Person>>();
    for (Outcome outcome : outcomes) {
      people.computeIfAbsent(
          outcome.job().condition(),
          condition ->
              subjects.stream()
                  .map(
                      subject ->
                          new Person(byLabels.getOrDefault(List.of(condition, subject), List.of())))
                  .toList());
    }
    return new Group(outcomes, people);
  }

  List<String> conditions() {
    return List.copyOf(people.keySet());
  }

  List<Person> in(String condition) {
    return Objects.requireNonNull(people.get(condition));
  }

  /** A value for each subject, NaN where there is none; so those of two conditions are paired. */
  double[] values(String condition, ToDoubleFunction<Person> value) {
    return in(condition).stream().mapToDouble(value).toArray();
  }

  /** The different values of a text column of the summary. */
  List<String> variants(String key) {
    return outcomes.stream()
        .map(outcome -> outcome.text(key))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .toList();
  }

  List<String> warnings() {
    return MUST_AGREE.stream()
        .filter(key -> variants(key).size() > 1)
        .map(
            key ->
                "The recordings differ in "
                    + key
                    + " ("
                    + String.join(", ", variants(key))
                    + "), so not all of their numbers are comparable.")
        .toList();
  }
}
