package org.seismoj.study;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.seismoj.stats.ClockHours;
import org.seismoj.stats.Cosinor;
import org.seismoj.stats.Quantiles;

/** One subject's recordings in one condition, which count as one. */
record Person(List<Outcome> recordings) {

  double[] values(ToDoubleFunction<Outcome> value) {
    return recordings.stream().mapToDouble(value).toArray();
  }

  /** The median over the recordings that have a value; NaN if none has. */
  double median(ToDoubleFunction<Outcome> value) {
    return Quantiles.median(values(value));
  }

  double summary(String key) {
    return median(outcome -> outcome.number(key));
  }

  double cell(String row, String column) {
    return median(outcome -> outcome.number(row, column));
  }

  /** Whether the T wave is readable in at least half of the recordings. */
  boolean hasReadableT() {
    return median(outcome -> outcome.text("t_wave").equals("readable") ? 1 : 0) >= 0.5;
  }

  /**
   * The mean of the recordings' cosines, with the median of their p; empty if none has a fit on the
   * clock.
   */
  Optional<Cosinor> rhythm(String index) {
    List<Outcome> fitted =
        recordings.stream()
            .filter(outcome -> !Double.isNaN(outcome.number(index, "acrophase_h")))
            .toList();
    if (fitted.isEmpty()) return Optional.empty();
    double radiansPerHour = 2 * Math.PI / ClockHours.PER_DAY;
    double mesor = 0;
    double cosine = 0;
    double sine = 0;
    for (Outcome outcome : fitted) {
      double angle = radiansPerHour * outcome.number(index, "acrophase_h");
      mesor += outcome.number(index, "mesor") / fitted.size();
      cosine += outcome.number(index, "amplitude") * Math.cos(angle) / fitted.size();
      sine += outcome.number(index, "amplitude") * Math.sin(angle) / fitted.size();
    }
    return Optional.of(
        Cosinor.of(
            mesor,
            Math.hypot(cosine, sine),
            ClockHours.wrap(Math.atan2(sine, cosine) / radiansPerHour),
            new Person(fitted).cell(index, "p")));
  }
}
