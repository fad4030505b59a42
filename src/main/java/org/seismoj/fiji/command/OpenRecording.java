package org.seismoj.fiji.command;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.base.InputException;
import org.seismoj.fiji.bridge.Prompt;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.Views;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.pipeline.Source;
import org.seismoj.report.Summary;
import org.seismoj.settings.Option;
import org.seismoj.settings.Option.Group;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;

/** Opens a recording's file or folder, or a saved analysis. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Open Recording...",
    description =
        "Opens a recording or a saved analysis. The ECG and the SCG are found from the channels' names and units, unless you choose them.")
public final class OpenRecording extends RecordingCommand {
  static final Option<Path> OPEN =
      Option.of(
          "open",
          "Recording",
          ValueType.path(ValueType.Kind.PATH),
          "A saved .seismoj analysis, or a recording: " + RecordingFiles.formats() + ".");
  private static final Option<String> ON_ERROR =
      Option.of(
              "on_error",
              "If it cannot be opened",
              ValueType.words("stop", "skip"),
              "For a batch: skip opens nothing, adds a failed row with the cause to the Results table, and lets the macro go on.")
          .orElse("stop")
          .in(Group.MACRO);

  /** What the dialog has read, by how it was read, so that OK need not read it again. */
  private final Map<ReadOptions, Source> previewed = new HashMap<>();

  public OpenRecording() {
    super(
        Stream.of(
                List.<Option<?>>of(OPEN),
                Options.in(Group.CHANNELS, Group.FILE),
                List.<Option<?>>of(Options.ACCEPT_CHANGED, ON_ERROR))
            .flatMap(List::stream)
            .toList());
  }

  @Override
  protected void execute(Values values) {
    Path file = values.get(OPEN);
    try {
      Session session = start(open(file, values.settings()));
      if (SavedAnalysis.isSaved(file)) {
        session.openedFrom(file);
        // A macro's next line counts on the recording's window being the active one.
        if (Screen.isInteractive()) Views.restore(session, SavedAnalysis.read(file).windows());
      }
    } catch (InputException e) {
      if (values.get(ON_ERROR).equals("stop")) throw e;
      Notices.log(String.valueOf(e.getMessage()));
      Results.add(Summary.failed(RecordingFiles.nameOf(file), String.valueOf(e.getMessage())));
    }
  }

  @Override
  protected Prompt prompt(Map<String, String> entered) {
    Path file = Path.of(Objects.requireNonNull(entered.get(OPEN.key())));
    String name = String.valueOf(file.getFileName());
    if (!SavedAnalysis.isSaved(file)) {
      return preview(name, Settings.DEFAULT, entered, settings -> read(file, settings).recording());
    }
    SavedAnalysis saved = SavedAnalysis.read(file);
    return preview(
        name, saved.settings(), entered, settings -> read(saved.recording(), settings).recording());
  }

  private Analysis open(Path file, Map<String, String> options) {
    if (SavedAnalysis.isSaved(file)) return Analysis.open(file, options, Work.PROGRESS);
    Settings settings = Settings.DEFAULT.with(options);
    return Analysis.of(read(file, settings), settings, Work.PROGRESS);
  }

  private Source read(Path file, Settings settings) {
    previewed.keySet().retainAll(Set.of(settings.readOptions()));
    return previewed.computeIfAbsent(
        settings.readOptions(), options -> Source.read(file, settings, Work.PROGRESS));
  }
}
