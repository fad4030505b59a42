package org.seismoj.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.base.Message;
import org.seismoj.base.Version;
import org.seismoj.base.Words;
import org.seismoj.edit.Verdict;
import org.seismoj.plot.Drawing;
import org.seismoj.point.Fiducial;
import org.seismoj.report.Measure;
import org.seismoj.report.SummaryColumns;
import org.seismoj.report.html.Html;
import org.seismoj.report.html.HtmlTable;
import org.seismoj.report.html.Page;
import org.seismoj.settings.Options;
import org.seismoj.tabular.Table;

/** The page that a lab's head reads: what went wrong, the statistics, and every averaged beat. */
record StudyReport(Group group, Map<GroupTable, Table> tables, List<String> warnings) {
  private static final int MOST_WARNINGS = 8;

  String page(String name, Html contactSheet) {
    Html body =
        Html.of(
            quality().asSection("Quality"),
            conditions().asSection("Results"),
            repeatability().asSection("Repeatability"),
            dayAndNight().asSection("Day and night"),
            Html.of(
                    Html.aside(
                        "The doubtful ones come first, and the rejected ones last. A ring with a question mark is a doubtful point; a diamond is a corrected one."),
                    contactSheet)
                .asSection("Averaged beats"),
            Html.paragraph(methods()).asSection("Methods"));
    return Page.of("Study report", name, "The tables are in the CSV files beside this page.", body);
  }

  private Html quality() {
    List<Outcome> all = group.outcomes();
    List<Outcome> ok = all.stream().filter(Outcome::isOk).toList();
    Html tiles =
        Html.tiles(
            tile("people", all.stream().map(outcome -> outcome.job().subject()).distinct()),
            tile("recordings", all.stream()),
            tile("failed", all.stream().filter(outcome -> !outcome.isOk())),
            tile(
                "doubtful",
                ok.stream()
                    .filter(o -> o.text("verdict").isEmpty() && o.trust() < Fiducial.DOUBTFUL)),
            tile("corrected", ok.stream().filter(o -> !o.text("corrected").isEmpty())),
            tile(
                "accepted",
                ok.stream().filter(o -> o.text("verdict").equals(Verdict.ACCEPTED.cell()))),
            tile("rejected", ok.stream().filter(Outcome::isRejected)));
    var faults = new ArrayList<>(warnings);
    all.stream()
        .filter(outcome -> !outcome.isOk())
        .forEach(outcome -> faults.add("Failed: " + outcome.text("message")));
    return Html.of(
        tiles,
        Html.warnings(faults),
        verdicts(ok),
        commonWarnings(ok),
        Html.aside(
            "A recording is doubtful if AO or AC is missing or uncertain, or if many beats could not be analysed. Until it is rejected, its values are in the statistics: look at it, and accept, correct or reject it."));
  }

  private static Html verdicts(List<Outcome> outcomes) {
    var table = new HtmlTable().words("Recording", "Verdict", "Note");
    outcomes.stream()
        .filter(o -> o.isRejected() || !o.text("note").isEmpty())
        .forEach(o -> table.row(o.job().name(), o.text("verdict"), o.text("note")));
    return table.html();
  }

  private static Html tile(String label, Stream<?> counted) {
    return Html.tile(label, "" + counted.count());
  }

  private static Html commonWarnings(List<Outcome> outcomes) {
    var byKind = new EnumMap<Message.Kind, Map<String, Message>>(Message.Kind.class);
    for (Outcome outcome : outcomes) {
      for (Message warning : outcome.warnings()) {
        byKind
            .computeIfAbsent(warning.kind(), kind -> new LinkedHashMap<>())
            .putIfAbsent(outcome.job().name(), warning);
      }
    }
    var table =
        new HtmlTable().numbers("Recordings").words("Most common warnings, each with an example");
    byKind.values().stream()
        .sorted(Comparator.comparingInt(examples -> -examples.size()))
        .limit(MOST_WARNINGS)
        .forEach(
            examples -> {
              var first = examples.entrySet().iterator().next();
              table.row("" + examples.size(), first.getKey() + ": " + first.getValue());
            });
    return table.html();
  }

  private Html conditions() {
    Table comparisons = table(GroupTable.COMPARISONS);
    var parts = new ArrayList<Html>();
    rowsBy(comparisons, "condition_a", "condition_b")
        .forEach(
            (pair, rows) ->
                parts.add(
                    StatisticsHtml.compared(comparisons, rows, "a", pair.get(0), "b", pair.get(1))
                        .asSubsection(pair.get(0) + " against " + pair.get(1))));
    if (parts.stream().allMatch(Html::isEmpty)) {
      parts.add(StatisticsHtml.described(table(GroupTable.CONDITIONS)));
    }
    List<String> names =
        group.conditions().stream()
            .map(condition -> condition.isEmpty() ? "all" : condition)
            .toList();
    parts.add(
        boxPlots(
            names,
            key ->
                group.conditions().stream()
                    .map(condition -> group.values(condition, person -> person.summary(key)))
                    .toList()));
    return Html.of(parts);
  }

  private Html repeatability() {
    Table table = table(GroupTable.REPEATABILITY);
    List<Repeats> repeats = Repeats.in(group);
    var parts = new ArrayList<Html>();
    rowsBy(table, "condition")
        .forEach(
            (key, rows) -> {
              Html both =
                  Html.of(
                      StatisticsHtml.repeatability(table, rows),
                      blandAltmanPlots(rows.stream().map(repeats::get)));
              parts.add(key.get(0).isEmpty() ? both : both.asSubsection(key.get(0)));
            });
    return Html.of(parts);
  }

  private static Html blandAltmanPlots(Stream<Repeats> repeats) {
    if (Drawing.obstacle().isPresent()) return Html.EMPTY;
    return Html.grid(
            repeats
                .filter(one -> one.all().people() > 1)
                .map(
                    one -> Html.figure(StudyFigures.blandAltman(one.measure(), one.firstTwo()), ""))
                .toList())
        .followedBy(
            Html.aside(
                "Bland–Altman plots: each dot is a person's second recording less the first; the lines are the bias and the 95 % limits of agreement."));
  }

  private Html dayAndNight() {
    Table dayNight = table(GroupTable.DAY_NIGHT);
    var parts = new ArrayList<Html>();
    rowsBy(dayNight, "condition")
        .forEach((key, rows) -> parts.add(dayAgainstNight(key.get(0), rows)));
    if (parts.isEmpty()) return Html.EMPTY;
    parts.add(StatisticsHtml.rhythms(table(GroupTable.RHYTHMS)).asSubsection("24-hour rhythms"));
    parts.add(StatisticsHtml.classes(table(GroupTable.CLASSES)).asSubsection("Beat classes"));
    Table hours = table(GroupTable.STILL_HOURS);
    if (hours.rows() > 0 && Drawing.obstacle().isEmpty()) {
      parts.add(
          Html.figure(
                  StudyFigures.stillHours(hours), "The mean over people; an hour has 720 segments.")
              .asSubsection("Motionless segments"));
    }
    return Html.of(parts);
  }

  private Html dayAgainstNight(String condition, List<Integer> rows) {
    Html plots =
        boxPlots(
            List.of("day", "night"),
            index ->
                List.of(
                    group.values(condition, person -> person.cell(index, "day_median")),
                    group.values(condition, person -> person.cell(index, "night_median"))));
    Table table = table(GroupTable.DAY_NIGHT);
    return Html.of(StatisticsHtml.compared(table, rows, "day", "day", "night", "night"), plots)
        .asSubsection("Day against night" + (condition.isEmpty() ? "" : ": " + condition));
  }

  private static Html boxPlots(List<String> names, Function<String, List<double[]>> values) {
    if (Drawing.obstacle().isPresent()) return Html.EMPTY;
    var plots = new ArrayList<Html>();
    for (Measure field : SummaryColumns.measures()) {
      List<double[]> columns = values.apply(field.key());
      if (columns.stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isFinite)) {
        plots.add(
            Html.figure(StudyFigures.pairedBoxes(field.label(), field.unit(), names, columns), ""));
      }
    }
    return Html.sheet(plots)
        .followedBy(
            Html.aside(
                "Boxes span the quartiles, with the median as a bar; each thin line is a person."));
  }

  private String methods() {
    long rejected = group.outcomes().stream().filter(Outcome::isRejected).count();
    String leftOut = " Of {} recordings, {} {} rejected on review and left out.";
    String titles =
        group.variants("method").stream()
            .map(key -> Options.METHOD.parse(key).title())
            .collect(Collectors.joining(" and "));
    return "Recordings were analysed with SeismoJ "
        + Version.CURRENT
        + (titles.isEmpty() ? "" : ", by " + titles)
        + "; each recording's report gives its filters and rules."
        + (rejected == 0
            ? ""
            : Words.fill(
                leftOut, group.outcomes().size(), rejected, rejected == 1 ? "was" : "were"))
        + (group.variants("waves_from").isEmpty()
            ? ""
            : " So that the same waves were named in each, recordings followed the choice of another; the summary tells which.")
        + " A person's repeated recordings in one condition were reduced to their median. Values are given as medians and quartiles over people."
        + (table(GroupTable.REPEATABILITY).rows() == 0
            ? ""
            : " Their repeatability is given as the intraclass correlation ICC(1,1), the within-person standard deviation, and Bland and Altman's limits of agreement.")
        + " Conditions were compared within people by the exact two-sided Wilcoxon signed-rank test, with zero differences dropped and tied differences given their mean rank;"
        + " p values were adjusted by Holm's method over those measures of each comparison that have an adjusted p.";
  }

  private Table table(GroupTable kind) {
    return Objects.requireNonNull(tables.get(kind));
  }

  private static Map<List<String>, List<Integer>> rowsBy(Table table, String... keys) {
    return IntStream.range(0, table.rows())
        .boxed()
        .collect(
            Collectors.groupingBy(
                row -> Stream.of(keys).map(key -> table.column(key).cell(row)).toList(),
                LinkedHashMap::new,
                Collectors.toList()));
  }
}
