package org.seismoj.plot;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Numbers;

/** Chooses the round places on an axis, and their labels, for figures and windows alike. */
@FunctionalInterface
public interface Ticks {
  /** Up to this span, times read best as plain seconds, as in the tables. */
  double LONGEST_IN_SECONDS = 600;

  /** Multiples of 1, 2 or 5 times a power of ten, all with the same decimals. */
  Ticks DECIMAL = decimal("");

  /** A place on an axis. */
  record Tick(double value, String label) {}

  /** The ticks from one value to another: about {@code room} of them, or fewer. */
  List<Tick> between(double from, double to, double room);

  /** For seconds from a recording's start: seconds if it is short, else {@link ClockTicks}. */
  static Ticks times(double durationS, @Nullable LocalDateTime start) {
    return durationS <= LONGEST_IN_SECONDS ? decimal(" s") : new ClockTicks(start);
  }

  /** The multiples of a step. */
  static List<Tick> every(double step, double from, double to, DoubleFunction<String> label) {
    var ticks = new ArrayList<Tick>();
    for (long n = (long) Math.ceil(from / step - 1e-9); n <= to / step + 1e-9; n++) {
      ticks.add(new Tick(n * step, label.apply(n * step)));
    }
    return ticks;
  }

  /** The least of 1, 2 and 5 times a power of ten that reaches {@code least}. */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  private static Ticks decimal(String suffix) {
    return (from, to, room) -> {
      double step = roundStep((to - from) / room);
      int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
      DoubleFunction<String> text =
          value -> decimals <= 9 ? Numbers.fixed(value, decimals) : Numbers.significant(value, 12);
      return every(step, from, to, value -> text.apply(value).replace('-', '−') + suffix);
    };
  }
}
