package org.seismoj.cli;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.ValueType;

/**
 * A command of the command line.
 *
 * @param operands its words that are not flags, as in the usage line: {@code FILE...} is one or
 *     more, and {@code [FILE]} is optional
 * @param flags its own flags, each of which takes a value
 * @param takesOptions whether the analysis options are flags of it too
 */
record Subcommand(
    String name,
    List<String> operands,
    List<Option<?>> flags,
    boolean takesOptions,
    String summary,
    Action action) {
  /** A command, by its name and operands: {@code analyze FILE...}. */
  static Subcommand of(String usage, Action action, Option<?>... flags) {
    List<String> words = List.of(usage.split(" "));
    return new Subcommand(
        words.get(0), words.subList(1, words.size()), List.of(flags), false, "", action);
  }

  Subcommand withSettings() {
    return new Subcommand(name, operands, flags, true, summary, action);
  }

  Subcommand does(String what) {
    return new Subcommand(name, operands, flags, takesOptions, what, action);
  }

  /** An optional flag, by its key: {@code hr_bpm} for {@code --hr-bpm}. */
  static <T> Option<T> flag(String key, ValueType<T> type, String help) {
    return Option.of(key, key, type, help).orElse("");
  }

  /** A flag as help shows it: {@code --out DIR}. */
  static String usage(Option<?> flag) {
    return flag.flag() + " " + flag.type().placeholder();
  }

  /** Its own flags, and the settings if it takes them. */
  List<Option<?>> allFlags() {
    return takesOptions ? Stream.concat(flags.stream(), Options.all().stream()).toList() : flags;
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
    if (!allFlags().stream().allMatch(Option::isRequired)) usage.add("[--KEY VALUE]...");
    return usage.toString();
  }
}
