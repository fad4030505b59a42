package org.seismoj.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.seismoj.activity.Period;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.report.Measure;
import org.seismoj.report.SummaryColumns;
import org.seismoj.stats.ClockHours;
import org.seismoj.stats.Cosinor;
import org.seismoj.stats.Estimate;
import org.seismoj.stats.Quantiles;
import org.seismoj.stats.Quartiles;
import org.seismoj.tabular.Table;
import org.seismoj.tabular.TableBuilder;

/** The tables of group statistics. Each counts people, not recordings. */
enum GroupTable {
  CONDITIONS,
  COMPARISONS,
  REPEATABILITY,
  DAY_NIGHT,
  RHYTHMS,
  STILL_HOURS,
  CLASSES;

  private static final String CONDITION = "From the manifest";
  private static final String INDEX = "The measure's column";
  private static final String PEOPLE = "People who have a value";

  String fileName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".csv";
  }

  Table of(Group group) {
    return switch (this) {
      case CONDITIONS -> conditions(group);
      case COMPARISONS -> comparisons(group);
      case REPEATABILITY -> repeatability(group);
      case DAY_NIGHT -> dayNight(group);
      case RHYTHMS -> rhythms(group);
      case STILL_HOURS -> stillHours(group);
      case CLASSES -> classes(group);
    };
  }

  private static Table conditions(Group group) {
    record Row(String index, String condition, Quartiles values) {}
    var rows = new ArrayList<Row>();
    for (Measure field : SummaryColumns.measures()) {
      for (String condition : group.conditions()) {
        double[] values = group.values(condition, person -> person.summary(field.key()));
        rows.add(new Row(field.key(), condition, Quartiles.of(values)));
      }
    }
    return new TableBuilder<>(rows)
        .text("index", INDEX, Row::index)
        .text("condition", CONDITION, Row::condition)
        .fixed("people", PEOPLE, 0, row -> row.values().count())
        .quartiles("", "over them", Row::values)
        .build();
  }

  private static Table comparisons(Group group) {
    List<String> keys = SummaryColumns.measures().stream().map(Measure::key).toList();
    List<String> conditions = group.conditions();
    var rows = new ArrayList<Comparison>();
    for (String a : conditions) {
      for (String b : conditions.subList(conditions.indexOf(a) + 1, conditions.size())) {
        rows.addAll(Comparison.family(group, keys, a, Person::summary, b, Person::summary));
      }
    }
    var table =
        new TableBuilder<>(rows)
            .text("index", INDEX, Comparison::index)
            .text(
                "condition_a", "The condition that comes first in the manifest", Comparison::nameA)
            .text("condition_b", "The other", Comparison::nameB);
    return withTest(table, "a", "b");
  }

  private static Table repeatability(Group group) {
    return new TableBuilder<>(Repeats.in(group))
        .text("index", INDEX, row -> row.measure().key())
        .text("condition", CONDITION, Repeats::condition)
        .fixed("people", "People who have two values or more", 0, row -> row.all().people())
        .fixed("recordings", "Their values", 0, row -> row.all().measurements())
        .number("mean", "The mean of those", row -> row.all().mean())
        .estimate("icc", "Intraclass correlation ICC(1,1)", row -> row.all().icc())
        .number("within_sd", "Standard deviation within a person", row -> row.all().withinSd())
        .number(
            "repeatability",
            "2.77 times that: 95 % of a person's differences are smaller",
            row -> row.all().coefficient())
        .number(
            "bias",
            "Mean over people of their second value less their first",
            row -> row.firstTwo().bias().value())
        .number(
            "agreement_low",
            "Bland and Altman's lower limit of agreement: 1.96 SD under it",
            row -> row.firstTwo().bias().low())
        .number("agreement_high", "The upper limit", row -> row.firstTwo().bias().high())
        .build();
  }

  private static Table dayNight(Group group) {
    List<String> keys = BeatSeries.trended().stream().map(Variable::key).toList();
    ToDoubleBiFunction<Person, String> day = (person, key) -> person.cell(key, "day_median");
    ToDoubleBiFunction<Person, String> night = (person, key) -> person.cell(key, "night_median");
    var rows = new ArrayList<Comparison>();
    for (String condition : group.conditions()) {
      rows.addAll(Comparison.family(group, keys, condition, day, condition, night));
    }
    rows.removeIf(row -> row.a().count() == 0);
    return withTest(
        new TableBuilder<>(rows)
            .text("index", INDEX, Comparison::index)
            .text("condition", CONDITION, Comparison::nameA),
        "day",
        "night");
  }

  private static Table withTest(TableBuilder<Comparison> table, String a, String b) {
    return table
        .fixed("pairs", "People who have a value in both", 0, row -> row.a().count())
        .quartiles(a + "_", "over them in " + a, Comparison::a)
        .quartiles(b + "_", "over them in " + b, Comparison::b)
        .quartiles(
            "change_pct_",
            "of their per cent changes from " + a + " to " + b,
            Comparison::changePct)
        .number(
            "p",
            "Exact two-sided Wilcoxon signed-rank test; zero differences are dropped",
            Comparison::p)
        .number(
            "p_holm",
            "Holm-adjusted among the outcomes; empty for other measures",
            Comparison::holmP)
        .build();
  }

  private static Table rhythms(Group group) {
    record Row(String index, String condition, List<Cosinor> people, Optional<Cosinor> mean) {
      double[] each(ToDoubleFunction<Cosinor> value) {
        return people.stream().mapToDouble(value).toArray();
      }

      double rhythmic() {
        return (double) people.stream().filter(Cosinor::isRhythmic).count();
      }

      Estimate ofMean(Function<Cosinor, Estimate> part) {
        return mean.map(part).orElse(Estimate.NONE);
      }
    }
    var rows = new ArrayList<Row>();
    for (Variable index : BeatSeries.trended()) {
      for (String condition : group.conditions()) {
        List<Cosinor> people =
            group.in(condition).stream()
                .flatMap(person -> person.rhythm(index.key()).stream())
                .toList();
        if (!people.isEmpty()) {
          rows.add(new Row(index.key(), condition, people, Cosinor.populationMean(people)));
        }
      }
    }
    return new TableBuilder<>(rows)
        .text("index", INDEX, Row::index)
        .text("condition", CONDITION, Row::condition)
        .fixed("people", "People who have a 24-hour fit", 0, row -> row.people().size())
        .fixed("rhythmic", "Those whose zero-amplitude test has p under 0.05", 0, Row::rhythmic)
        .fixed(
            "rhythmic_pct", "Their share", 1, row -> 100.0 * row.rhythmic() / row.people().size())
        .quartiles(
            "relative_amplitude_",
            "of people's amplitude / MESOR",
            row -> Quartiles.of(row.each(Cosinor::relativeAmplitude)))
        .quartiles(
            "acrophase_h_",
            "of people's peak hours, round the clock",
            row -> Quartiles.ofClockHours(row.each(fit -> fit.acrophaseH().value())))
        .estimate(
            "population_mesor",
            "Of the population-mean cosinor, which needs three people",
            row -> row.ofMean(Cosinor::mesor))
        .estimate("population_amplitude", "Its amplitude", row -> row.ofMean(Cosinor::amplitude))
        .estimate("population_acrophase_h", "Its peak hour", row -> row.ofMean(Cosinor::acrophaseH))
        .number(
            "population_p",
            "Its zero-amplitude test",
            row -> row.mean().map(Cosinor::p).orElse(Double.NaN))
        .build();
  }

  private static Table stillHours(Group group) {
    record Row(String condition, int hour, double[] perHour) {}
    var rows = new ArrayList<Row>();
    for (String condition : group.conditions()) {
      for (int hour = 0; hour < ClockHours.PER_DAY; hour++) {
        String key = String.valueOf(hour);
        ToDoubleFunction<Outcome> onClock =
            o -> o.text("start").isEmpty() ? Double.NaN : o.number(key, "per_hour");
        double[] perHour = Quantiles.present(group.values(condition, p -> p.median(onClock)));
        if (perHour.length > 0) rows.add(new Row(condition, hour, perHour));
      }
    }
    return new TableBuilder<>(rows)
        .text("condition", CONDITION, Row::condition)
        .fixed("hour", "The clock hour", 0, Row::hour)
        .fixed("people", PEOPLE, 0, row -> row.perHour().length)
        .fixed(
            "mean",
            "Their mean number of motionless segments in that hour, 0 to 720",
            1,
            row -> Arrays.stream(row.perHour()).average().orElseThrow())
        .quartiles("", "of the same", row -> Quartiles.of(row.perHour()))
        .build();
  }

  private static Table classes(Group group) {
    record Row(String condition, boolean readableT, Period period, List<Person> people) {
      Quartiles of(String column) {
        return Quartiles.of(
            people.stream().mapToDouble(person -> person.cell(period.key(), column)).toArray());
      }
    }
    var rows = new ArrayList<Row>();
    for (String condition : group.conditions()) {
      for (boolean readableT : List.of(true, false)) {
        List<Person> people =
            group.in(condition).stream()
                .filter(person -> person.hasReadableT() == readableT)
                .toList();
        for (Period period : Period.values()) {
          rows.add(new Row(condition, readableT, period, people));
        }
      }
    }
    rows.removeIf(row -> row.of("analysed_pct").count() == 0);
    var table =
        new TableBuilder<>(rows)
            .text("condition", CONDITION, Row::condition)
            .text(
                "t_wave",
                "readable or unreadable",
                row -> row.readableT() ? "readable" : "unreadable")
            .text("period", "day or night", row -> row.period().key())
            .fixed("people", PEOPLE, 0, row -> row.of("analysed_pct").count());
    Outcome.CLASS_COLUMNS.forEach(
        column -> table.quartiles(column + "_", "of people's " + column, row -> row.of(column)));
    return table.build();
  }
}
