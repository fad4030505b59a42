package org.seismoj.fiji.bridge;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.base.Spelling;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.ValueType;

/** The values that a command was given, all known and valid. */
public final class Values {
  private final Map<String, String> texts;
  private final Map<String, String> settings = new LinkedHashMap<>();

  /** Throws an {@link InputException} that names the first unknown, missing or bad key. */
  Values(List<Key<?>> keys, Map<String, String> texts) {
    this.texts = Map.copyOf(texts);
    List<String> names = keys.stream().map(Key::name).toList();
    for (String name : texts.keySet()) {
      if (!names.contains(name)) throw unknown(name, names);
    }
    for (Key<?> key : keys) {
      String text = texts.get(key.name());
      if (key.use() == Key.Use.SETTING) {
        if (text == null) continue;
        if (!text.isBlank() && !text.strip().equalsIgnoreCase(Option.AUTO)) key.parse(text.strip());
        settings.put(key.name(), text);
      } else if (find(key).isEmpty() && key.isRequired()) {
        throw new InputException("needs a value for " + key.name() + " (" + key.label() + ")");
      }
    }
  }

  /** The value of an optional key, which is its fallback if it was omitted or left empty. */
  public <T> Optional<T> find(Key<T> key) {
    String text = texts.getOrDefault(key.name(), "");
    return Optional.of(text.isBlank() ? key.fallback() : text)
        .filter(value -> !value.isEmpty())
        .map(value -> key.parse(key.type().kind() == ValueType.Kind.FILE ? value : value.strip()));
  }

  /** The value of a key that is required or has a fallback. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow();
  }

  /** The analysis options among them, by key. */
  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  private static InputException unknown(String name, List<String> names) {
    String advice;
    if (Options.all().stream().anyMatch(option -> option.key().equals(name))) {
      advice = "This command does not take it, but SCG Analyze... does.";
    } else {
      advice =
          names.isEmpty()
              ? "This command takes none."
              : "Did you mean " + Spelling.nearest(name, names) + "?";
    }
    return new InputException("unknown key " + name + ". " + advice);
  }
}
