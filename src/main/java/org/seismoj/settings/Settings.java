package org.seismoj.settings;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.io.ReadOptions;
import org.seismoj.measure.Body;
import org.seismoj.point.tracked.TrackedRule;
import org.seismoj.signal.Band;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;

/** The options that a user has given, all valid. Every other has its fixed default. Immutable. */
public final class Settings {
  public static final Settings DEFAULT = new Settings(new TreeMap<>(), option -> {});

  private final SortedMap<String, String> given;
  private final Consumer<Option<?>> watcher;

  private Settings(SortedMap<String, String> given, Consumer<Option<?>> watcher) {
    this.watcher = watcher;
    this.given = Collections.unmodifiableSortedMap(given);
  }

  /** Like {@link #with(Map, Path)}, with paths relative to the working folder. */
  public Settings with(Map<String, String> changes) {
    return with(changes, Path.of(""));
  }

  /**
   * These settings with some changed, by key. An empty value or {@code auto} restores the default.
   *
   * @param folder what relative paths start from
   * @throws InputException naming an unknown key or a bad value
   */
  public Settings with(Map<String, String> changes, Path folder) {
    var changed = new TreeMap<>(given);
    changes.forEach(
        (key, value) -> {
          Option<?> option = Options.named(key);
          String text = value.strip();
          if (restoresDefault(text)) {
            changed.remove(key);
          } else if (option.parse(text) instanceof Path file) {
            changed.put(key, folder.resolve(file).toAbsolutePath().normalize().toString());
          } else {
            changed.put(key, text);
          }
        });
    var settings = new Settings(changed, option -> {});
    settings.scgBand();
    settings.ecgBand();
    return settings;
  }

  static boolean restoresDefault(String text) {
    return text.isBlank() || text.strip().equalsIgnoreCase(Option.AUTO);
  }

  /** Equal settings that tell of every single option that is read; {@code given} tells of none. */
  public Settings watchedBy(Consumer<Option<?>> newWatcher) {
    return new Settings(given, newWatcher);
  }

  /** Whether the user has given an option, be it with its default value. */
  public boolean isGiven(Option<?> option) {
    watcher.accept(option);
    return given.containsKey(option.key());
  }

  /** What the user has given, by key; paths are absolute. */
  public SortedMap<String, String> given() {
    return given;
  }

  /** An option's value as text: the user's, else its default or the method's; empty if none. */
  public String text(Option<?> option) {
    watcher.accept(option);
    String text = given.getOrDefault(option.key(), option.fallback());
    return text.isEmpty() && Method.decides(option) ? method().defaultOf(option) : text;
  }

  /** The value of an option that may have none. */
  public <T> Optional<T> find(Option<T> option) {
    return Optional.of(text(option)).filter(text -> !text.isEmpty()).map(option::parse);
  }

  /** The value of an option that has a default. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  public Method method() {
    return get(Options.METHOD);
  }

  /**
   * The wave that the method takes for MO: {@code trough}, or {@code peak} if it can and is told
   * to.
   */
  public String moWave() {
    return method().pointRule(this) instanceof TrackedRule rule && rule.moAtPeak()
        ? "peak"
        : "trough";
  }

  public Band scgBand() {
    return band(Options.SCG_LOW, Options.SCG_HIGH);
  }

  /** Another axis of motion, band-passed as the SCG is; empty if its rate is too low for that. */
  public Optional<Signal> inScgBand(Signal raw) {
    if (!scgBand().fits(raw.rateHz())) return Optional.empty();
    Band band = scgBand().clampedTo(raw.rateHz());
    return Optional.of(Signals.bandPassed(raw, band, get(Options.ORDER)));
  }

  public Band ecgBand() {
    return band(Options.ECG_LOW, Options.ECG_HIGH);
  }

  public Body body() {
    return new Body(
        number(Options.HEIGHT_M),
        number(Options.MASS_KG),
        number(Options.INERTIA_X),
        number(Options.INERTIA_Y),
        number(Options.INERTIA_Z));
  }

  private double number(Option<Double> option) {
    return find(option).orElse(Double.NaN);
  }

  public ReadOptions readOptions() {
    return new ReadOptions(
        find(Options.RATE_HZ).orElse(null),
        find(Options.TIME_COLUMN).orElse(null),
        find(Options.TIME_UNIT).orElse(null),
        find(Options.DECIMAL).orElse(null),
        find(Options.ENCODING).orElse(null));
  }

  /** The files that options name, such as a diary: inputs as much as the recording is. */
  public List<Path> files() {
    return filesIn(given);
  }

  /** The files that valid options name. */
  public static List<Path> filesIn(Map<String, String> options) {
    return options.entrySet().stream()
        .filter(entry -> Options.named(entry.getKey()).type().kind() == ValueType.Kind.FILE)
        .map(entry -> Path.of(entry.getValue()))
        .toList();
  }

  private Band band(Option<Double> low, Option<Double> high) {
    if (get(low) >= get(high)) {
      throw new InputException(
          low.key() + "=" + text(low) + " must be below " + high.key() + "=" + text(high));
    }
    return new Band(get(low), get(high));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && given.equals(that.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }
}
