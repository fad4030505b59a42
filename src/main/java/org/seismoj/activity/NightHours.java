package org.seismoj.activity;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seismoj.base.InputException;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.TimeRanges.Range;

/** The clock times at which each night begins and ends, written as in {@code 23:00-07:00}. */
public record NightHours(LocalTime from, LocalTime to) {
  public static final NightHours USUAL = new NightHours(LocalTime.of(23, 0), LocalTime.of(7, 0));

  private static final int DAY_S = 86_400;
  private static final String CLOCK = "([01]?\\d|2[0-3]|24(?![:.](?!00)))(?:[:.]([0-5]\\d))?";
  private static final Pattern FORM = Pattern.compile(CLOCK + "\\s*(?:-|–|to)\\s*" + CLOCK);

  public NightHours {
    if (from.equals(to)) {
      throw new InputException("needs a night that ends at another time than it begins");
    }
  }

  /** Reads two times on the 24-hour clock; minutes are optional. */
  public static NightHours parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new InputException("needs two times on the 24-hour clock, as in 23:00-07:00");
    }
    return new NightHours(time(form, 1), time(form, 3));
  }

  private static LocalTime time(Matcher form, int group) {
    String minutes = form.group(group + 1);
    return LocalTime.of(
        Integer.parseInt(form.group(group)) % 24, minutes == null ? 0 : Integer.parseInt(minutes));
  }

  /** The nights of a recording, cut to its length. */
  TimeRanges within(LocalTime start, double durationS) {
    int lengthS = Math.floorMod(to.toSecondOfDay() - from.toSecondOfDay(), DAY_S);
    var nights = new ArrayList<Range>();
    for (double fromS = (from.toNanoOfDay() - start.toNanoOfDay()) / 1e9 - DAY_S;
        fromS < durationS;
        fromS += DAY_S) {
      nights.add(new Range(Math.max(0, fromS), Math.min(durationS, fromS + lengthS)));
    }
    return TimeRanges.of(nights);
  }

  @Override
  public String toString() {
    return from + "-" + to;
  }
}
