package org.seismoj.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stretches of time, each from its start up to but not including its end; sorted and apart. */
public final class TimeRanges {
  public static final TimeRanges NONE = new TimeRanges(new double[0]);

  /** One stretch, in seconds. */
  public record Range(double fromS, double toS) {}

  private final double[] bounds;

  private TimeRanges(double[] bounds) {
    this.bounds = bounds;
  }

  /** From rising times that are in turn a start and an end. */
  static TimeRanges ofBounds(double[] bounds) {
    return new TimeRanges(bounds);
  }

  /** The union of ranges, in any order; empty ones are left out. */
  public static TimeRanges of(Collection<Range> ranges) {
    var sorted = new ArrayList<>(ranges);
    sorted.sort(Comparator.comparingDouble(Range::fromS));
    double[] bounds = new double[2 * sorted.size()];
    int count = 0;
    for (Range range : sorted) {
      if (!(range.fromS() < range.toS())) continue;
      if (count > 0 && range.fromS() <= bounds[count - 1]) {
        bounds[count - 1] = Math.max(bounds[count - 1], range.toS());
      } else {
        bounds[count++] = range.fromS();
        bounds[count++] = range.toS();
      }
    }
    return new TimeRanges(Arrays.copyOf(bounds, count));
  }

  public List<Range> ranges() {
    return IntStream.range(0, bounds.length / 2)
        .mapToObj(i -> new Range(bounds[2 * i], bounds[2 * i + 1]))
        .toList();
  }

  public boolean contains(double timeS) {
    return boundsUpTo(timeS) % 2 == 1;
  }

  /** Whether any time from {@code fromS} to {@code toS} lies in a range. */
  public boolean overlaps(double fromS, double toS) {
    int passed = boundsUpTo(fromS);
    return passed % 2 == 1 || (passed < bounds.length && bounds[passed] <= toS);
  }

  public TimeRanges union(TimeRanges other) {
    return of(Stream.concat(ranges().stream(), other.ranges().stream()).toList());
  }

  public TimeRanges without(double fromS, double toS) {
    return of(
        ranges().stream()
            .flatMap(
                range ->
                    Stream.of(
                        new Range(range.fromS(), Math.min(range.toS(), fromS)),
                        new Range(Math.max(range.fromS(), toS), range.toS())))
            .toList());
  }

  public TimeRanges shifted(double laterS) {
    return new TimeRanges(Arrays.stream(bounds).map(t -> t + laterS).toArray());
  }

  private int boundsUpTo(double timeS) {
    int found = Arrays.binarySearch(bounds, timeS);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
