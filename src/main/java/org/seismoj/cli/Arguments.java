package org.seismoj.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.base.Spelling;
import org.seismoj.settings.Option;
import org.seismoj.settings.Settings;
import org.seismoj.settings.ValueType;

/**
 * A command's words, checked against its declaration.
 *
 * @param flags its own, by key
 * @param options the analysis options, by key
 */
record Arguments(List<String> operands, Map<String, String> flags, Map<String, String> options) {
  static Arguments parse(Subcommand command, List<String> words) {
    var operands = new ArrayList<String>();
    var flags = new HashMap<String, String>();
    var options = new LinkedHashMap<String, String>();
    var rest = new ArrayDeque<>(words);
    List<Option<?>> known = command.flags();
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.equals("--")) {
        operands.addAll(rest);
        rest.clear();
      } else if (!known.isEmpty() && word.startsWith("--")) {
        String[] parts = word.split("=", 2);
        String name = parts[0].replace('_', '-');
        Option<?> flag = named("option", name, known, Option::flag);
        if (parts.length == 1 && (rest.isEmpty() || rest.element().startsWith("--"))) {
          throw new UsageException(name + " needs a value");
        }
        String value = parts.length == 2 ? parts[1] : rest.remove();
        String earlier = (flag.isSetting() ? options : flags).put(flag.key(), value);
        if (earlier != null && !earlier.equals(value)) {
          throw new UsageException(name + " is given twice");
        }
      } else {
        operands.add(word);
      }
    }
    var arguments = new Arguments(operands, flags, options);
    arguments.check(command);
    return arguments;
  }

  Path path(int operand) {
    return parsed("", operands.get(operand), ValueType.file());
  }

  List<Path> paths() {
    return IntStream.range(0, operands.size()).mapToObj(this::path).toList();
  }

  <T> Optional<T> find(Option<T> flag) {
    return Optional.ofNullable(flags.get(flag.key()))
        .map(text -> parsed(flag.flag() + " ", text, flag.type()));
  }

  private static <T> T parsed(String what, String text, ValueType<T> type) {
    try {
      return type.parser().apply(text);
    } catch (InputException e) {
      throw new UsageException(new InputException(what + text + ": " + e.getMessage(), e));
    }
  }

  static <T> T named(String what, String name, List<T> choices, Function<T, String> nameOf) {
    try {
      return Spelling.find(what, name, choices, nameOf);
    } catch (InputException e) {
      throw new UsageException(e);
    }
  }

  private void check(Subcommand command) {
    long least = command.operands().stream().filter(operand -> !operand.startsWith("[")).count();
    boolean many = command.operands().stream().anyMatch(operand -> operand.endsWith("..."));
    int most = many ? Integer.MAX_VALUE : command.operands().size();
    var required = command.flags().stream().filter(Option::isRequired).map(Option::key);
    if (operands.size() < least
        || operands.size() > most
        || !required.allMatch(flags::containsKey)) {
      throw new UsageException("usage: " + command.usage());
    }
    try {
      Settings.DEFAULT.with(options);
    } catch (InputException e) {
      throw new UsageException(e);
    }
  }
}
