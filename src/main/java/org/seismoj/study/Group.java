package org.seismoj.study;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.seismoj.base.Words;

/** A study's recordings, by condition and person. */
record Group(
    List<Outcome> outcomes,
    List<String> conditions,
    List<String> subjects,
    Map<List<String>, List<Outcome>> analysed) {
  /** Numbers are not comparable between recordings that differ in one of these. */
  private static final List<String> MUST_AGREE = List.of("method", "anchor", "mo_wave");

  /** Conditions and subjects keep the manifest's order. */
  static Group of(List<Outcome> outcomes) {
    return new Group(
        outcomes,
        outcomes.stream().map(outcome -> outcome.job().condition()).distinct().toList(),
        outcomes.stream().map(outcome -> outcome.job().subject()).distinct().toList(),
        outcomes.stream()
            .filter(Outcome::isOk)
            .collect(Collectors.groupingBy(o -> List.of(o.job().condition(), o.job().subject()))));
  }

  /** A person for each subject of the study. */
  List<Person> in(String condition) {
    return subjects.stream()
        .map(subject -> new Person(analysed.getOrDefault(List.of(condition, subject), List.of())))
        .toList();
  }

  /** A value for each subject, NaN where there is none; so those of two conditions are paired. */
  double[] values(String condition, ToDoubleFunction<Person> value) {
    return in(condition).stream().mapToDouble(value).toArray();
  }

  /** The different values of a text column of the summary. */
  List<String> variants(String key) {
    return outcomes.stream().map(o -> o.text(key)).filter(t -> !t.isEmpty()).distinct().toList();
  }

  List<String> warnings() {
    String differ = "The recordings differ in {} ({}), so not all of their numbers are comparable.";
    return MUST_AGREE.stream()
        .filter(key -> variants(key).size() > 1)
        .map(key -> Words.fill(differ, key, String.join(", ", variants(key))))
        .toList();
  }
}
