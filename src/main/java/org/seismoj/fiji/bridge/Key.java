package org.seismoj.fiji.bridge;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.ValueType;

/**
 * A key of a command, declared once for macros, scripts, the dialog and the help.
 *
 * @param unit or empty
 * @param fallback its value when it is omitted, or empty
 */
public record Key<T>(
    String name,
    Use use,
    boolean isRequired,
    String label,
    String unit,
    ValueType<T> type,
    String fallback,
    String help) {
  /** What a key is to its command. */
  public enum Use {
    /** One of {@link Options}. It stays with the recording, and keeps its value when omitted. */
    SETTING,
    /** A value for this one run. */
    VALUE,
    /** A value that only a macro has a use for; dialogs leave it out. */
    MACRO_ONLY,
    /** A file or folder to read. */
    SOURCE,
    /** A file to write. */
    TARGET,
    /** A folder to write into. */
    FOLDER
  }

  /** The key of an analysis option. */
  public static <T> Key<T> of(Option<T> option) {
    return new Key<>(
        option.key(),
        Use.SETTING,
        false,
        option.label(),
        option.unit(),
        option.type(),
        option.fallback(),
        option.help());
  }

  /** The keys of all analysis options in some groups. */
  public static List<Key<?>> of(Option.Group... groups) {
    return Stream.of(groups)
        .flatMap(group -> Options.in(group).stream())
        .<Key<?>>map(Key::of)
        .toList();
  }

  public static <T> Key<T> required(String name, String label, ValueType<T> type, String help) {
    return new Key<>(name, Use.VALUE, true, label, "", type, "", help);
  }

  /** A required path, to be read or written as {@code use} says. */
  public static Key<Path> path(String name, Use use, String label, String help) {
    return new Key<>(name, use, true, label, "", ValueType.file(), "", help);
  }

  public Key<T> in(String newUnit) {
    return new Key<>(name, use, isRequired, label, newUnit, type, fallback, help);
  }

  /** As an optional key; {@code newFallback} may be empty. */
  public Key<T> orElse(String newFallback) {
    return new Key<>(name, use, false, label, unit, type, newFallback, help);
  }

  /** The label with the unit. */
  public String caption() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  T parse(String text) {
    return new Option<>(name, Option.Group.OUTPUT, label, unit, type, fallback, help).parse(text);
  }
}
