package org.seismoj.settings;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.seismoj.base.InputException;
import org.seismoj.base.Spelling;
import org.seismoj.base.Words;
import org.seismoj.recording.Unit;

/**
 * What an option takes, and how a dialog asks for it.
 *
 * @param choices the words of a {@link Kind#CHOICE} or {@link Kind#FLAG}
 * @param parser throws an {@link InputException} that says what is needed
 */
public record ValueType<T>(Kind kind, List<String> choices, Function<String, T> parser) {
  /** The widget that suits a value. */
  public enum Kind {
    NUMBER,
    WHOLE,
    TEXT,
    CHOICE,
    FLAG,
    CHANNEL,
    /** A file to read. */
    FILE,
    /** A file or folder to read. */
    PATH,
    /** A file to write. */
    NEW_FILE,
    /** A folder to write into. */
    DIR
  }

  public boolean isPath() {
    return kind == Kind.FILE || kind == Kind.PATH || kind == Kind.NEW_FILE || kind == Kind.DIR;
  }

  /** How help shows a value: {@code NUMBER}, or the choices. */
  public String placeholder() {
    return switch (kind) {
      case CHOICE, FLAG -> String.join("|", choices);
      case WHOLE -> "NUMBER";
      case NEW_FILE -> "FILE";
      default -> kind.name();
    };
  }

  /** The text that is read as a value, for all but numbers. */
  public String textOf(Object value) {
    return choices.stream()
        .filter(word -> parser.apply(word).equals(value))
        .findFirst()
        .orElse(value.toString());
  }

  /** This choice, which also takes a word's first letter alone, as spreadsheets often have it. */
  ValueType<T> orInitial() {
    return respelled(
        text ->
            choices.stream()
                .filter(word -> word.substring(0, 1).equalsIgnoreCase(text))
                .findFirst()
                .orElse(text));
  }

  private ValueType<T> respelled(UnaryOperator<String> spelling) {
    return new ValueType<>(kind, choices, parser.compose(spelling));
  }

  /** A number within limits; a decimal comma is read too, unless it could mark thousands. */
  public static ValueType<Double> number(double least, double most) {
    return of(Kind.NUMBER, text -> number(text, least, most));
  }

  private static double number(String text, double least, double most) {
    String plain = text.matches("[-+]?[1-9]\\d{0,2},\\d{3}") ? text : text.replace(',', '.');
    boolean isNumber = plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    double value = isNumber ? Double.parseDouble(plain) : Double.NaN;
    if (value >= least && value <= most) return value;
    throw new InputException(Words.fill("needs a number from {} to {}", least, most));
  }

  /** A whole number within limits. */
  public static ValueType<Integer> whole(int least, int most) {
    return of(
        Kind.WHOLE,
        text -> {
          double value = number(text, least, most);
          if (value != Math.rint(value)) throw new InputException("needs a whole number");
          return (int) value;
        });
  }

  /** One of some values, each called by a word in any letter case. */
  public static <T> ValueType<T> choice(List<T> values, Function<T, String> word) {
    List<String> words = values.stream().map(word).toList();
    return new ValueType<>(
        Kind.CHOICE,
        words,
        text -> {
          for (int i = 0; i < words.size(); i++) {
            if (words.get(i).equalsIgnoreCase(text)) return values.get(i);
          }
          String all = String.join(", ", words);
          throw new InputException("needs one of " + all + ". " + Spelling.suggestion(text, words));
        });
  }

  /** One of an enum's constants, called by its name in small letters. */
  public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
    return choice(List.of(type.getEnumConstants()), value -> value.name().toLowerCase(Locale.ROOT));
  }

  /** A time in a recording. Its limit, over three years, is none to real recordings. */
  public static ValueType<Double> seconds() {
    return number(-1e8, 1e8);
  }

  /** One of some words. */
  public static ValueType<String> words(String... words) {
    return choice(List.of(words), word -> word);
  }

  /** One of some units, in any spelling that a file may have too. */
  static ValueType<Unit> unit(Unit... units) {
    return choice(List.of(units), Unit::symbol).respelled(text -> Unit.parse(text).symbol());
  }

  /** True or false; ImageJ macros write those as 1 and 0. */
  public static ValueType<Boolean> flag() {
    return new ValueType<>(
        Kind.FLAG,
        List.of("true", "false"),
        text ->
            switch (text.toLowerCase(Locale.ROOT)) {
              case "true", "1", "yes" -> true;
              case "false", "0", "no" -> false;
              default -> throw new InputException("needs true or false");
            });
  }

  /** Free text, with its own parser. */
  public static <T> ValueType<T> text(Function<String, T> parser) {
    return of(Kind.TEXT, parser);
  }

  static ValueType<String> channel() {
    return of(Kind.CHANNEL, text -> text);
  }

  /** The path of a file, which need not exist yet. */
  public static ValueType<Path> file() {
    return path(Kind.FILE);
  }

  /** A path that is read or written as {@code kind} says. */
  public static ValueType<Path> path(Kind kind) {
    return of(
        kind,
        text -> {
          try {
            return Path.of(text);
          } catch (InvalidPathException e) {
            throw new InputException("is not a path: " + e.getReason(), e);
          }
        });
  }

  /** The path of a file or folder to read, or a word, which is given as it is spelt here. */
  static ValueType<Object> pathOr(String word) {
    return new ValueType<>(
        Kind.PATH,
        List.of(),
        text -> text.equalsIgnoreCase(word) ? word : file().parser().apply(text));
  }

  static ValueType<Charset> encoding() {
    return needing("an encoding's name, such as utf-8, utf-16 or windows-1250", Charset::forName);
  }

  /** A date and time, or a time alone, which is put on the first day of 1970. */
  static ValueType<LocalDateTime> clock() {
    return needing(
        "a time such as 08:30, or 2024-03-05T08:30:00",
        text -> {
          String padded = text.replaceFirst("(^|[ T])(\\d:)", "$10$2").replace(' ', 'T');
          return LocalDateTime.parse(
              padded.contains("T") ? padded : LocalDate.EPOCH + "T" + padded);
        });
  }

  /** Text for one of Java's parsers, whose own words would not help a user. */
  private static <T> ValueType<T> needing(String what, Function<String, T> parser) {
    return text(
        text -> {
          try {
            return parser.apply(text);
          } catch (IllegalArgumentException | DateTimeParseException e) {
            throw new InputException("needs " + what, e);
          }
        });
  }

  private static <T> ValueType<T> of(Kind kind, Function<String, T> parser) {
    return new ValueType<>(kind, List.of(), parser);
  }
}
