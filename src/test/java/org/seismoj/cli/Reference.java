package org.seismoj.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scijava.module.ModuleItem;
import org.seismoj.base.Progress;
import org.seismoj.fiji.bridge.MenuEntry;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.pipeline.Analysis;
import org.seismoj.report.ChannelTable;
import org.seismoj.report.ResultFolder;
import org.seismoj.report.Summary;
import org.seismoj.settings.Method;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.ValueType;
import org.seismoj.simulation.Scenario;
import org.seismoj.study.EmptyTables;
import org.seismoj.tabular.Column;
import org.seismoj.tabular.Table;

/** Makes docs/reference.md, and the list of all names that users rely on, from the declarations. */
final class Reference {
  private static final String AVERAGES = "averages.csv";
  private static final String CHANNELS = "channels.csv";
  private static final String SEGMENT_AVERAGES = "segment-averages.csv";

  private final StringBuilder page = new StringBuilder();
  private final List<String> names = new ArrayList<>();
  private final Set<String> explainedKeys = new HashSet<>();
  private final ColumnList columnList = new ColumnList();

  Reference() {
    page.append(
        "# Reference\n\nGenerated from the declarations; [Development](development.md) says how.\n");
    options();
    menuCommands();
    subcommands();
    tables();
  }

  String page() {
    return page.toString();
  }

  /** A line for each option, choice, command, key, flag and column. */
  List<String> names() {
    return names;
  }

  private void options() {
    page.append(
        """

        ## Options

        The macro key `scg_low=4` is the flag `--scg-low 4` and the manifest column `scg_low`. An omitted key keeps the recording's setting; `auto` restores the default.

        """);
    for (Option<?> option : Options.all()) {
      String unit = option.caption().replaceFirst(".* \\((.+)\\)$|.*", "$1");
      item(code(option.key()) + takes(option, unit) + ": " + help(option));
      name("option " + option.key(), option.type());
    }
    page.append(
        "\nThe defaults of each method:\n\n| Method | SCG band | ECG band | Average |\n|---|---|---|---|\n");
    for (Method method : Method.values()) {
      Settings settings = Settings.DEFAULT.with(Map.of("method", method.key()));
      Analysis analysis =
          Analysis.of(Scenario.of(1).simulate().recording(), null, settings, Progress.NONE);
      row(
          code(method.key()),
          analysis.scg().orElseThrow().filter().replaceFirst(".*Butterworth.*, ", ""),
          settings.ecgBand().toString(),
          settings.text(Options.AVERAGE));
    }
  }

  private void menuCommands() {
    page.append(
        "\n## Commands in Fiji\n\nUnder Plugins ▸ SeismoJ. They act on the recording of the active SeismoJ window. Keys in bold are required; a key is explained where it first appears.\n\n");
    for (ScgCommand command : MenuEntry.commands()) {
      names.add("command " + command.label() + " " + command.getClass().getName());
      for (Option<?> key : command.keys()) {
        String name = "key " + command.label() + " " + key.key();
        if (key.isSetting()) {
          names.add(name);
        } else {
          name(name, key.type());
        }
      }
      for (ModuleItem<?> output : command.getInfo().outputs()) {
        names.add(
            "output "
                + command.label()
                + " "
                + output.getName()
                + " "
                + output.getType().getName());
      }
      describe(code(command.label()), command.description(), command.keys(), Option::key);
    }
  }

  private void subcommands() {
    page.append(
        "\n## Command line\n\nMessages go to standard error. The exit status is 0, 1 if a recording or macro failed, or 2 for wrong usage.\n\n");
    for (Subcommand command : Subcommands.ALL) {
      names.add("subcommand " + command.name());
      var own = command.flags().stream().filter(flag -> !flag.isSetting()).toList();
      own.forEach(flag -> names.add("flag " + command.name() + " " + flag.flag()));
      describe(code(command.usage()), command.summary(), command.flags(), Option::flag);
    }
  }

  /** A command's line, and under it one for each key that is new. */
  private void describe(
      String title, String does, List<Option<?>> keys, Function<Option<?>, String> spelling) {
    var known = new StringJoiner(", ", " Takes ", ".").setEmptyValue("");
    var fresh = new StringBuilder();
    boolean allOptions = keys.containsAll(Options.all());
    for (Option<?> key : keys) {
      String name = code(spelling.apply(key));
      if (key.isRequired()) name = "**" + name + "**";
      String entry = name + takes(key, "") + ": " + help(key);
      if (key.isSetting() && allOptions) continue;
      if (!key.isSetting() && explainedKeys.add(entry)) {
        fresh.append("\n  - ").append(entry);
      } else {
        known.add(name);
      }
    }
    if (allOptions) known.add("every option");
    item(title + " " + does + known + fresh);
  }

  private void tables() {
    Analysis sample =
        Analysis.of(Scenario.of(20).simulate().recording(), null, Settings.DEFAULT, Progress.NONE);
    page.append(
        "\n## Columns\n\nAn empty cell is not measured. The anchor is R or, without an ECG, the systolic complex. Beside an estimate, `q1` and `q3` are its quartiles, and `low` and `high` its 95 % limits.\n");
    table(Summary.FILE, Summary.table(List.of(), List.of("subject", "condition")).columns());
    ResultFolder.TABLES.forEach(
        (file, table) -> {
          // These two go on with a column for each group, and for each 5 ms.
          List<Column> columns = table.apply(sample).columns();
          table(
              "NAME/" + file,
              file.equals(AVERAGES) || file.equals(CHANNELS) || file.equals(SEGMENT_AVERAGES)
                  ? columns.subList(0, 2)
                  : columns);
        });
    EmptyTables.forEach((file, table) -> table(file + " of a study", table.columns()));
    Table info = ChannelTable.of(sample.recording());
    table("seismoj info", info.columns());
  }

  private void table(String title, List<Column> columns) {
    page.append("\n### ").append(title).append("\n\n");
    columnList.entries(columns).forEach(this::item);
    columns.forEach(column -> names.add("column " + title + " " + column.key()));
  }

  private void item(String text) {
    page.append("- ").append(text).append('\n');
  }

  private void name(String name, ValueType<?> type) {
    names.add(name);
    if (type.kind() == ValueType.Kind.CHOICE) {
      type.choices().forEach(choice -> names.add(name + "=" + choice));
    }
  }

  private void row(String... cells) {
    page.append(
        Stream.of(cells)
            .map(cell -> cell.replace("|", "\\|"))
            .collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  /**
   * The choices or the unit in brackets; nothing where the help itself goes through the choices.
   */
  private static String takes(Option<?> option, String unit) {
    List<String> choices = option.type().choices();
    if (choices.isEmpty()) return unit.isEmpty() ? "" : " (" + unit + ")";
    if (choices.stream().allMatch(choice -> option.help().contains(choice + ": "))) return "";
    return choices.stream().map(Reference::code).collect(Collectors.joining(", ", " (", ")"));
  }

  private static String help(Option<?> option) {
    return option.orElse(option.fallback().isEmpty() ? "" : code(option.fallback())).fullHelp();
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
