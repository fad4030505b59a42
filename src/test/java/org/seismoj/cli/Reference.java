package org.seismoj.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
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
import org.seismoj.study.Study;
import org.seismoj.tabular.Column;
import org.seismoj.tabular.Table;

/** Makes docs/reference.md, and the list of all names that users rely on, from the declarations. */
final class Reference {
  private static final String AVERAGES = "averages.csv";
  private static final String CHANNELS = "channels.csv";
  private static final String SEGMENT_AVERAGES = "segment-averages.csv";

  private final StringBuilder page = new StringBuilder();
  private final List<String> names = new ArrayList<>();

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

        | Key | Takes | Meaning |
        |---|---|---|
        """);
    for (Option<?> option : Options.all()) {
      String unit = option.caption().replaceFirst(".* \\((.+)\\)$|.*", "$1");
      row(code(option.key()), takes(option.type(), unit), help(option));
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
          analysis.scg().orElseThrow().filter(),
          settings.ecgBand().toString(),
          settings.text(Options.AVERAGE));
    }
  }

  private void menuCommands() {
    page.append(
        "\n## Commands in Fiji\n\nUnder Plugins ▸ SeismoJ. They act on the recording of the active SeismoJ window. Keys in bold are required.\n\n| Command | Does | Keys |\n|---|---|---|\n");
    for (ScgCommand command : MenuEntry.commands()) {
      var keys = new StringJoiner("<br>");
      var options = new StringJoiner(", ", "Options: ", "").setEmptyValue("");
      names.add("command " + command.label() + " " + command.getClass().getName());
      for (Option<?> key : command.keys()) {
        if (key.isSetting()) {
          options.add(code(key.key()));
          names.add("key " + command.label() + " " + key.key());
        } else {
          String choices =
              key.type().kind() == ValueType.Kind.CHOICE ? " (" + takes(key.type(), "") + ")" : "";
          keys.add(
              (key.isRequired() ? "**" + code(key.key()) + "**" : code(key.key()))
                  + choices
                  + ": "
                  + help(key));
          name("key " + command.label() + " " + key.key(), key.type());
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
      if (options.length() > 0) keys.add(options.toString());
      row(code(command.label()), command.description(), keys.toString());
    }
  }

  private void subcommands() {
    page.append(
        "\n## Command line\n\nMessages go to standard error. The exit status is 0, 1 if a recording or macro failed, or 2 for wrong usage.\n\n| Command | Does | Its own flags |\n|---|---|---|\n");
    for (Subcommand command : Subcommands.ALL) {
      names.add("subcommand " + command.name());
      var own = command.flags().stream().filter(flag -> !flag.isSetting()).toList();
      own.forEach(flag -> names.add("flag " + command.name() + " " + flag.flag()));
      row(
          code(command.usage()),
          command.summary(),
          own.stream()
              .map(flag -> code(Subcommand.usage(flag)) + ": " + flag.help())
              .collect(Collectors.joining("<br>")));
    }
  }

  private void tables() {
    Analysis sample =
        Analysis.of(Scenario.of(20).simulate().recording(), null, Settings.DEFAULT, Progress.NONE);
    page.append(
        "\n## Columns\n\nAn empty cell is not measured. The anchor is R or, without an ECG, the systolic complex.\n");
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
    Study.emptyTables().forEach((file, table) -> table(file + " of a study", table.columns()));
    Table info = ChannelTable.of(sample.recording());
    table("seismoj info", info.columns());
  }

  private void table(String title, List<Column> columns) {
    page.append("\n### ").append(title).append("\n\n| Column | Holds |\n|---|---|\n");
    for (Column column : columns) {
      row(code(column.key()), column.meaning());
      names.add("column " + title + " " + column.key());
    }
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

  private static String takes(ValueType<?> type, String unit) {
    if (!type.choices().isEmpty()) {
      return type.choices().stream().map(Reference::code).collect(Collectors.joining(", "));
    }
    return unit.isEmpty() ? type.placeholder().toLowerCase(Locale.ROOT) : unit;
  }

  private static String help(Option<?> option) {
    return option.orElse(option.fallback().isEmpty() ? "" : code(option.fallback())).fullHelp();
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
