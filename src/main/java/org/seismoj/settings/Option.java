package org.seismoj.settings;

import org.seismoj.base.InputException;

/**
 * A value that a user gives by name, declared once for macros, scripts, the command line,
 * manifests, dialogs, help and the reference. It is one of the settings that {@link Options} lists,
 * or a command's own key:
 *
 * <pre>{@code
 * Option.of("step_ms", "Step (ms)", number(1, 10), "The width of a column.").orElse("1")
 * }</pre>
 *
 * @param key as in a macro: {@code scg_low}; the flag is {@code --scg-low}
 * @param caption for a dialog, with any unit in brackets at its end
 * @param fallback its fixed default; empty if it has none, or takes it from the method or the file
 */
public record Option<T>(
    String key,
    Group group,
    boolean isRequired,
    String caption,
    ValueType<T> type,
    String fallback,
    String help) {
  /** The value that gives any setting its default again. */
  public static final String AUTO = "auto";

  /** What an option belongs to. Dialogs show the settings in this order. */
  public enum Group {
    METHOD("Method"),
    POINTS("Method"),
    AVERAGE("Method"),
    BEATS("Method"),
    FILTER("Filter"),
    CHANNELS("Channels"),
    FILE("File"),
    ENERGY("Energy"),
    DAY("Day and night"),
    OUTPUT("Export"),
    /** No setting, but a value for one run of a command. */
    COMMAND(""),
    /** Like {@link #COMMAND}, but only a macro has a use for it; dialogs leave it out. */
    MACRO("");

    private final String tab;

    Group(String tab) {
      this.tab = tab;
    }

    /** The title of its tab in a dialog. */
    public String tab() {
      return tab;
    }
  }

  /** A required key of a command. */
  public static <T> Option<T> of(String key, String caption, ValueType<T> type, String help) {
    return new Option<>(key, Group.COMMAND, true, caption, type, "", help);
  }

  /** As an optional key; {@code newFallback} may be empty. */
  public Option<T> orElse(String newFallback) {
    return new Option<>(key, group, false, caption, type, newFallback, help);
  }

  public Option<T> in(Group newGroup) {
    return new Option<>(key, newGroup, isRequired, caption, type, fallback, help);
  }

  /** Whether it stays with the recording, and so keeps its value when it is omitted. */
  public boolean isSetting() {
    return group != Group.COMMAND && group != Group.MACRO;
  }

  public String flag() {
    return "--" + key.replace('_', '-');
  }

  /** The help, with the default if that is fixed. */
  public String fullHelp() {
    return fallback.isEmpty() ? help : help + " Default: " + fallback + ".";
  }

  /**
   * The value that a text spells.
   *
   * @throws InputException naming this option and what it takes
   */
  public T parse(String text) {
    try {
      return type.parser().apply(text);
    } catch (InputException e) {
      throw new InputException(key + "=" + text + ": " + e.getMessage(), e);
    }
  }
}
