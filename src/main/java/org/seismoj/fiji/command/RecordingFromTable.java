package org.seismoj.fiji.command;

import ij.WindowManager;
import ij.text.TextWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.base.FileNames;
import org.seismoj.base.InputException;
import org.seismoj.fiji.bridge.Prompt;
import org.seismoj.fiji.session.Work;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Recording;
import org.seismoj.settings.Option;
import org.seismoj.settings.Option.Group;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;
import org.seismoj.tabular.Csv;
import org.seismoj.tabular.Table;

/**
 * Reads a table of ImageJ with the reader of text tables, so that both find the same time, units
 * and roles.
 */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Recording from Table...",
    description =
        "Opens one of ImageJ's tables as a recording. Its headings are read like those of a CSV file, as in time_s, ECG (mV), SCG (mg).")
public final class RecordingFromTable extends RecordingCommand {
  private static final Option<String> TITLE =
      Option.of(
              "title",
              "Table",
              ValueType.text(text -> text),
              "The title of the table's window. Without a display, there is only Results.")
          .orElse("Results");

  public RecordingFromTable() {
    super(List.of(TITLE, Options.RATE_HZ, Options.TIME_COLUMN, Options.TIME_UNIT), Group.CHANNELS);
  }

  @Override
  protected void execute(Values values) {
    start(values, settings -> read(values.get(TITLE), settings));
  }

  @Override
  protected Prompt prompt(Map<String, String> entered) {
    String front =
        WindowManager.getActiveTable() instanceof TextWindow window
            ? window.getTitle()
            : TITLE.fallback();
    String title = entered.getOrDefault(TITLE.key(), entered.isEmpty() ? front : TITLE.fallback());
    return preview("", Settings.DEFAULT, entered, settings -> read(title, settings))
        .with(TITLE, title);
  }

  private static Recording read(String title, Settings settings) {
    Table table = Results.read(title);
    String name = FileNames.safe(RecordingFiles.nameOf(Path.of(FileNames.safe(title))));
    Recording read = readAsFile(name + ".csv", table, settings);
    return new Recording(
        name,
        read.channels(),
        read.start(),
        read.device(),
        read.markers(),
        read.warnings(),
        List.of());
  }

  /** Through a temporary file, with the name that messages should give. */
  private static Recording readAsFile(String name, Table table, Settings settings) {
    try {
      Path folder = Files.createTempDirectory("seismoj");
      Path file = folder.resolve(name);
      try {
        Csv.write(file, table);
        return RecordingFiles.read(file, settings.readOptions(), Work.PROGRESS);
      } finally {
        Files.deleteIfExists(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw InputException.of(Path.of(name), e);
    }
  }
}
