package org.seismoj.cli;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;

/**
 * A command of the command line.
 *
 * @param operands its words that are not flags, as in the usage line: {@code FILE...} is one or
 *     more, and {@code [FILE]} is optional
 * @param flags each takes a value; the analysis options may be among them
 */
record Subcommand(
    String name, List<String> operands, List<Option<?>> flags, String summary, Action action) {

  /** A command, by its name and operands: {@code analyze FILE...}. */
  static Subcommand of(String usage, Action action, Option<?>... flags) {
    List<String> words = List.of(usage.split(" "));
    return new Subcommand(words.get(0), words.subList(1, words.size()), List.of(flags), "", action);
  }

  Subcommand with(List<Option<?>> moreFlags) {
    List<Option<?>> all = Stream.concat(flags.stream(), moreFlags.stream()).toList();
    return new Subcommand(name, operands, all, summary, action);
  }

  Subcommand does(String what) {
    return new Subcommand(name, operands, flags, what, action);
  }

  /** An optional flag, by its key: {@code hr_bpm} for {@code --hr-bpm}. */
  static <T> Option<T> flag(String key, ValueType<T> type, String help) {
    return Option.of(key, key, type, help).orElse("");
  }

  /** A flag as help shows it: {@code --out DIR}. */
  static String usage(Option<?> flag) {
    return flag.flag() + " " + flag.type().placeholder();
  }

  /** What a command does; it returns the exit status. */
  @FunctionalInterface
  interface Action {
    int run(Arguments arguments, Terminal terminal);
  }

  String usage() {
    var usage = new StringJoiner(" ").add("seismoj").add(name);
    operands.forEach(usage::add);
    flags.stream().filter(Option::isRequired).forEach(flag -> usage.add(usage(flag)));
    if (!flags.stream().allMatch(Option::isRequired)) usage.add("[--KEY VALUE]...");
    return usage.toString();
  }
}
