package org.seismoj.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.base.Numbers;

/** An axis: its label, its range, and where it has ticks. */
public record Scale(String label, double from, double to, Ticks ticks) {
  private static final int MOST_DECIMALS = 9;

  /** A place on an axis, with its text. */
  public record Tick(double value, String text) {}

  /** Chooses an axis's ticks. */
  @FunctionalInterface
  public interface Ticks {
    /** The ticks from one value to another, where there is room for about {@code room} numbers. */
    List<Tick> between(double from, double to, double room);
  }

  public Scale {
    if (!(from < to)) throw new IllegalArgumentException("an axis from " + from + " to " + to);
  }

  /** With ticks at round numbers. */
  public static Scale linear(String label, double from, double to) {
    return new Scale(label, from, to, Scale::roundTicks);
  }

  /** With names at 0, 1, 2 and so on; there must be one. */
  public static Scale categories(String label, List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
    return new Scale(label, -0.5, names.size() - 0.5, (from, to, room) -> ticks);
  }

  /** A quantity's name with its unit, if it has one. */
  public static String labelOf(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  public static List<Tick> roundTicks(double from, double to, double room) {
    double step = roundStep((to - from) / Math.max(2.5, room));
    int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
    return ticksEvery(step, from, to, value -> number(value, decimals).replace('-', '−'));
  }

  private static String number(double value, int decimals) {
    return decimals <= MOST_DECIMALS
        ? Numbers.fixed(value, decimals)
        : Numbers.significant(value, 12);
  }

  /** The least of 1, 2 and 5 times a power of ten that is no less than {@code least}. */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double times = least / power;
    return power * (times <= 1 ? 1 : times <= 2 ? 2 : times <= 5 ? 5 : 10);
  }

  public static List<Tick> ticksEvery(
      double step, double from, double to, java.util.function.DoubleFunction<String> text) {
    var ticks = new ArrayList<Tick>();
    for (long n = (long) Math.ceil(from / step); n * step <= to; n++) {
      ticks.add(new Tick(n * step, text.apply(n * step)));
    }
    return ticks;
  }
}
