package org.seismoj.fiji.command;

import ij.WindowManager;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.base.FileNames;
import org.seismoj.base.InputException;
import org.seismoj.base.Inputs;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.Views;
import org.seismoj.plot.Figure;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;

/** Writes the active figure for print. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Save Figure...",
    description = "Saves the figure of the active window, as a PNG at 300 dpi or as an SVG.")
public final class SaveFigure extends SessionCommand {
  private static final Option<Path> SAVE =
      Option.of(
          "save",
          "File",
          ValueType.path(ValueType.Kind.NEW_FILE),
          "The file to write; its ending, .png or .svg, picks the format.");

  public SaveFigure() {
    super(List.of(SAVE));
  }

  @Override
  void execute(Session session, Values values) {
    Path file = new Inputs(session.analysis().inputs()).protect(values.get(SAVE));
    activeFigure().save(file);
    Work.conclude("Saved " + file);
  }

  @Override
  protected Optional<Path> suggestedPath() {
    activeFigure();
    return Optional.of(
        besideRecording(FileNames.safe(WindowManager.getCurrentImage().getTitle()) + ".png"));
  }

  private static Figure activeFigure() {
    return Optional.ofNullable(WindowManager.getCurrentImage())
        .flatMap(Views::figureOf)
        .orElseThrow(
            () ->
                new InputException(
                    "the active window is not a figure; select the averaged beat, or use SCG Plot Figure..."));
  }
}
