package org.seismoj.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.seismoj.base.Words;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;

/**
 * A study's recordings, by condition and person.
 *
 * @param analysed those that count
 * @param outcomeKeys the measures over which Holm's adjustment runs
 */
record Group(
    List<Outcome> outcomes,
    List<String> conditions,
    List<String> subjects,
    Map<List<String>, List<Outcome>> analysed,
    Set<String> outcomeKeys) {
  /** So few recordings with a value are named. */
  private static final int MOST_NAMED = 3;

  /** Conditions and subjects keep the manifest's order. */
  static Group of(List<Outcome> outcomes, Set<String> outcomeKeys) {
    return new Group(
        outcomes,
        outcomes.stream().map(outcome -> outcome.job().condition()).distinct().toList(),
        outcomes.stream().map(outcome -> outcome.job().subject()).distinct().toList(),
        outcomes.stream()
            .filter(Outcome::counts)
            .collect(Collectors.groupingBy(o -> List.of(o.job().condition(), o.job().subject()))),
        outcomeKeys);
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

  /** One for each setting that changes numbers, and in which the recordings differ. */
  List<String> warnings() {
    var warnings = new ArrayList<String>();
    difference("anchor", outcome -> outcome.text("anchor")).ifPresent(warnings::add);
    for (Option<?> option : Options.all()) {
      difference(option.key(), outcome -> outcome.settings().getOrDefault(option.key(), ""))
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  private Optional<String> difference(String key, Function<Outcome, String> value) {
    var names = new LinkedHashMap<String, List<String>>();
    for (Outcome outcome : outcomes) {
      if (!outcome.counts()) continue;
      names
          .computeIfAbsent(value.apply(outcome), text -> new ArrayList<>())
          .add(outcome.job().name());
    }
    if (names.size() < 2) return Optional.empty();
    var values = new StringJoiner("; ");
    names.forEach((text, with) -> values.add(text + " in " + brief(with)));
    String sentence =
        "The recordings differ in {} ({}), so not all of their numbers are comparable.";
    return Optional.of(Words.fill(sentence, key, values));
  }

  private static String brief(List<String> names) {
    return names.size() > MOST_NAMED ? names.size() + " recordings" : String.join(", ", names);
  }
}
