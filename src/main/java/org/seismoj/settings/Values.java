package org.seismoj.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.base.Spelling;

/** The values that a command was given, all known and valid. */
public final class Values {
  private final Map<String, String> texts;
  private final Map<String, String> settings = new LinkedHashMap<>();

  /** Throws an {@link InputException} that names the first unknown, missing or bad key. */
  public Values(List<Option<?>> keys, Map<String, String> texts) {
    this.texts = Map.copyOf(texts);
    List<String> names = keys.stream().map(Option::key).toList();
    for (String name : texts.keySet()) {
      if (!names.contains(name)) {
        throw new InputException("unknown key " + name + ". " + advice(name, names));
      }
    }
    for (Option<?> key : keys) {
      String text = texts.get(key.key());
      if (key.isSetting()) {
        if (text == null) continue;
        if (!Settings.restoresDefault(text)) key.parse(text.strip());
        settings.put(key.key(), text);
      } else if (find(key).isEmpty() && key.isRequired()) {
        throw new InputException("needs a value for " + key.key() + " (" + key.caption() + ")");
      }
    }
  }

  /** A script's keys and values as text. A Groovy map may have keys that are not quite Strings. */
  public static Map<String, String> texts(Map<?, ?> values) {
    var texts = new LinkedHashMap<String, String>();
    values.forEach((key, value) -> texts.put(String.valueOf(key), String.valueOf(value)));
    return texts;
  }

  /** The value of an optional key, which is its fallback if it was omitted or left empty. */
  public <T> Optional<T> find(Option<T> key) {
    String text = texts.getOrDefault(key.key(), "");
    return Optional.of(text.isBlank() ? key.fallback() : text)
        .filter(value -> !value.isEmpty())
        .map(value -> key.parse(key.type().isPath() ? value : value.strip()));
  }

  /** The value of a key that is required or has a fallback. */
  public <T> T get(Option<T> key) {
    return find(key).orElseThrow();
  }

  /** The settings among them, by key. */
  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  private static String advice(String name, List<String> names) {
    if (Options.all().stream().anyMatch(option -> option.key().equals(name))) {
      return "This command does not take it, but SCG Analyze... does.";
    }
    return names.isEmpty() ? "This command takes none." : Spelling.suggestion(name, names);
  }
}
