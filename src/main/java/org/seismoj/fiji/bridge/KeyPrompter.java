package org.seismoj.fiji.bridge;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.fiji.session.MacroCall;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Work;
import org.seismoj.settings.Option;

/**
 * Asks a person for a command's keys, runs it and records it. After a fault, the dialog comes back
 * with the cause and with what was typed.
 */
final class KeyPrompter {
  private final ScgCommand command;

  /**
   * A command's first key, if it is a path, is asked for by a file chooser, ahead of the dialog.
   */
  private final Optional<Option<?>> path;

  private final List<Option<?>> fields;

  KeyPrompter(ScgCommand command) {
    this.command = command;
    List<Option<?>> keys = command.keys();
    path = keys.stream().findFirst().filter(key -> key.isRequired() && key.type().isPath());
    fields =
        keys.stream()
            .skip(path.isPresent() ? 1 : 0)
            .filter(key -> key.group() != Option.Group.MACRO)
            .toList();
  }

  void start() {
    var entered = new LinkedHashMap<String, String>();
    if (path.isPresent()) {
      Optional<Path> start = command.suggestedPath();
      Optional<Path> chosen =
          Screen.onEventThread(
              () -> PathChooser.choose(Dialogs.owner(), command.label(), path.get(), start));
      if (chosen.isEmpty()) return;
      entered.put(path.get().key(), chosen.get().toString());
    }
    if (fields.isEmpty()) {
      runAndRecord(entered);
    } else {
      ask(entered, "");
    }
  }

  /** Runs the command, and opens the dialog only if that fails. */
  void startWith(Map<String, String> keys) {
    try {
      runAndRecord(keys);
    } catch (InputException e) {
      ask(keys, String.valueOf(e.getMessage()));
    }
  }

  private void ask(Map<String, String> entered, String problem) {
    Prompt prompt = Work.get(() -> command.prompt(entered));
    String note = problem.isEmpty() ? prompt.problem() : problem;
    Optional<KeyDialog.Answer> answer =
        Screen.onEventThread(
            () -> new KeyDialog(command, fields, prompt.with(entered), note).ask());
    if (answer.isEmpty()) return;
    var keys = new LinkedHashMap<String, String>();
    path.ifPresent(key -> keys.put(key.key(), entered.get(key.key())));
    answer
        .get()
        .texts()
        .forEach((key, text) -> toPass(key, text, prompt).ifPresent(v -> keys.put(key.key(), v)));
    if (answer.get().wantsLast()) {
      keys.putAll(LastSettings.of(command));
      ask(keys, "");
    } else {
      startWith(keys);
    }
  }

  /** Leaves out what omitting would give anyway, so that a recorded macro suits other files too. */
  private static Optional<String> toPass(Option<?> key, String text, Prompt prompt) {
    if (!key.isSetting()) {
      return Optional.of(text).filter(value -> !value.isEmpty() && !value.equals(key.fallback()));
    }
    return Optional.of(text.isEmpty() ? Option.AUTO : text)
        .filter(value -> !value.equals(prompt.valueOf(key)));
  }

  private void runAndRecord(Map<String, String> keys) {
    new MacroCall(command.label(), keys).recordAfter(() -> command.run(keys));
    LastSettings.keep(command, keys);
  }
}
