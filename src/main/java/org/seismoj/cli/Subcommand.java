package org.seismoj.cli;

import java.util.List;
import java.util.StringJoiner;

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
    List<Flag> flags,
    boolean takesOptions,
    String summary,
    Action action) {
  /** A flag, such as {@code --out DIR}. */
  record Flag(String name, String value, boolean required, String help) {}

  /** What a command does; it returns the exit status. */
  @FunctionalInterface
  interface Action {
    int run(Arguments arguments, Terminal terminal);
  }

  String usage() {
    var usage = new StringJoiner(" ").add("seismoj").add(name);
    operands.forEach(usage::add);
    flags.stream()
        .filter(Flag::required)
        .forEach(flag -> usage.add(flag.name() + " " + flag.value()));
    if (takesOptions || flags.stream().anyMatch(flag -> !flag.required())) {
      usage.add("[--KEY VALUE]...");
    }
    return usage.toString();
  }
}
