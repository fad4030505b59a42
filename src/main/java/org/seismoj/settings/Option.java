package org.seismoj.settings;

import org.seismoj.base.InputException;

/**
 * One setting, declared once for macros, the command line, manifests, dialogs and the reference.
 * {@link Options} lists them.
 *
 * @param key as in a macro: {@code scg_low}; the flag is {@code --scg-low}
 * @param label for a dialog, without the unit
 * @param unit or empty
 * @param fallback its fixed default; empty if it has none, or takes it from the method or the file
 */
public record Option<T>(
    String key,
    Group group,
    String label,
    String unit,
    ValueType<T> type,
    String fallback,
    String help) {
  /** The value that gives any option its default again. */
  public static final String AUTO = "auto";

  /** The step of the pipeline that an option belongs to. */
  public enum Group {
    FILE,
    CHANNELS,
    METHOD,
    FILTER,
    BEATS,
    AVERAGE,
    POINTS,
    ENERGY,
    DAY,
    OUTPUT
  }

  public String flag() {
    return "--" + key.replace('_', '-');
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
