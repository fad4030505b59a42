package org.seismoj.fiji.command;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.base.Inputs;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Session;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.Stretch;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;
import org.seismoj.signal.TimeRanges;

/** Shows or saves a {@link RecordingImage}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Recording to Image...",
    description =
        "Makes a 32-bit image that is one pixel high, with a channel for each raw signal and x in seconds. Analyze > Plot Profile draws a channel.")
public final class RecordingToImage extends SessionCommand {
  /**
   * ImageJ draws a whole image even when it shows a part, which takes seconds beyond this width.
   */
  private static final int WIDEST_WINDOW = 1 << 22;

  private static final Option<Path> SAVE =
      Option.of(
              "save",
              "Save as TIFF",
              ValueType.path(ValueType.Kind.NEW_FILE),
              "Writes the image to this file instead of showing it; a day is too wide to show.")
          .orElse("");

  public RecordingToImage() {
    super(List.of(Stretch.FROM_START, Stretch.TO_END, SAVE));
  }

  @Override
  void execute(Session session, Values values) {
    Analysis analysis = session.analysis();
    TimeRanges.Range range = Stretch.of(values, analysis);
    Optional<Path> file = values.find(SAVE).map(new Inputs(analysis.inputs())::protect);
    ImagePlus image = RecordingImage.of(analysis.recording(), range, analysis.progress());
    if (file.isPresent()) {
      AtomicFile.write(file.get(), out -> out.write(new FileSaver(image).serialize()));
    } else if (Screen.hasWindows() && image.getWidth() > WIDEST_WINDOW) {
      throw new InputException(
          "an image "
              + image.getWidth()
              + " pixels wide cannot be shown; give a shorter stretch, or a file to save it to");
    } else {
      Screen.show(image);
    }
  }
}
