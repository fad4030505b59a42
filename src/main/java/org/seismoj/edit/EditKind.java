package org.seismoj.edit;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.seismoj.base.InputException;
import org.seismoj.rhythm.BeatType;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;

/**
 * The declaration of a kind of {@link Edit}. Its name and keys are part of the saved format and of
 * users' macros.
 *
 * @param name as in {@code add_beat}, whose command is {@code SCG Add Beat...}
 * @param keys one for each of the record's components, in their order; an optional one is text
 */
public record EditKind(
    Class<? extends Edit> type, String name, List<Option<?>> keys, String description) {
  public static final Option<Landmark> POINT =
      Option.of(
          "point",
          "Point",
          ValueType.choice(Landmark.all(), Landmark::toString),
          Landmark.all().stream()
              .map(point -> point + ": " + point.meaning())
              .collect(Collectors.joining("; ", "", ".")));
  static final Option<Double> TIME_MS =
      Option.of(
          "time_ms",
          "Time (ms)",
          ValueType.number(-10_000, 10_000),
          "After R or, without an ECG, after the beat's anchor.");
  static final Option<BeatType> TYPE =
      Option.of(
          "type",
          "Type",
          ValueType.choice(List.of(BeatType.NORMAL, BeatType.ECTOPIC), BeatType::key),
          "An ectopic beat's two intervals leave the variability.");
  static final Option<Double> BEAT =
      time("beat_s", "Beat at", "The beat's time_s, to within " + Edit.SAME_BEAT_S + " s.");
  static final Option<Double> TIME =
      time("time_s", "Put at", "From the recording's start; taken exactly.");
  public static final Option<Double> FROM =
      time("from_s", "From", "The start of the stretch, from the recording's start.");
  public static final Option<Double> TO =
      time("to_s", "To", "The end of the stretch, from the recording's start.");

  static final Option<Verdict> VERDICT =
      Option.of("verdict", "Verdict", ValueType.choice(Verdict.class), "none leaves it open.");
  static final Option<String> NOTE =
      Option.of(
              "note",
              "Note",
              ValueType.text(text -> text),
              "Any words; they replace an earlier note.")
          .orElse("");
  static final Option<Integer> NUMBER =
      Option.of(
          "number",
          "Correction number",
          ValueType.whole(1, 1_000_000),
          "Its place among the recording's corrections, from 1.");

  static EditKind of(Class<? extends Edit> type, String name, Option<?>... keys) {
    return new EditKind(type, name, List.of(keys), "");
  }

  EditKind does(String what) {
    return new EditKind(type, name, keys, what);
  }

  public static List<EditKind> all() {
    return Stream.of(Edit.class.getPermittedSubclasses()).map(EditKind::declaredBy).toList();
  }

  public static EditKind of(Edit edit) {
    return declaredBy(edit.getClass());
  }

  /** Throws an {@link InputException} if there is no kind of that name. */
  public static EditKind named(String name) {
    return all().stream()
        .filter(kind -> kind.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new InputException("unknown edit " + name));
  }

  /** The name of its command. */
  public String command() {
    return "SCG " + WordUtils.capitalize(name.replace('_', ' ')) + "...";
  }

  /** The edit with these values of its keys. */
  public Edit create(Values values) {
    Object[] fields =
        keys.stream().map(key -> values.find(key).map(Object.class::cast).orElse("")).toArray();
    Class<?>[] types =
        Stream.of(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      return type.getConstructor(types).newInstance(fields);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof InputException fault ? fault : new IllegalStateException(e);
    }
  }

  /** The values of an edit of this kind, by key: each a {@link Number}, or else its text. */
  public Map<String, Object> valuesOf(Edit edit) {
    var values = new LinkedHashMap<String, Object>();
    RecordComponent[] fields = type.getRecordComponents();
    for (int i = 0; i < fields.length; i++) {
      try {
        Object value = fields[i].getAccessor().invoke(edit);
        Option<?> key = keys.get(i);
        values.put(key.key(), value instanceof Number ? value : key.type().textOf(value));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return values;
  }

  private static EditKind declaredBy(Class<?> type) {
    try {
      return (EditKind) type.getDeclaredField("KIND").get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " lacks its KIND", e);
    }
  }

  private static Option<Double> time(String key, String label, String help) {
    return Option.of(key, label + " (s)", ValueType.seconds(), help);
  }
}
