package org.seismoj.fiji.command;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.List;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.base.FileNames;
import org.seismoj.base.InputException;
import org.seismoj.fiji.bridge.Prompt;
import org.seismoj.recording.Recording;
import org.seismoj.recording.RoleGuess;
import org.seismoj.settings.Option.Group;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.Values;

/** Reads a {@link RecordingImage}, or any image like one. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Recording from Image...",
    description =
        "Opens the active image as a recording. It must be one pixel high, with a channel or slice for each signal.")
public final class RecordingFromImage extends RecordingCommand {
  public RecordingFromImage() {
    super(List.of(Options.RATE_HZ), Group.CHANNELS);
  }

  @Override
  protected void execute(Values values) {
    start(values, settings -> read(activeImage(), settings));
  }

  @Override
  protected Prompt prompt(Map<String, String> entered) {
    ImagePlus image = activeImage();
    return preview(image.getTitle(), Settings.DEFAULT, entered, settings -> read(image, settings));
  }

  private static Recording read(ImagePlus image, Settings settings) {
    return RoleGuess.apply(
        RecordingImage.read(image, settings.find(Options.RATE_HZ))
            .named(FileNames.safe(image.getTitle().replaceFirst("(?i)\\.tiff?$", ""))));
  }

  private static ImagePlus activeImage() {
    ImagePlus image = WindowManager.getCurrentImage();
    if (image == null) throw new InputException("no image is open");
    if (image.getHeight() != 1 || image.isRGB()) {
      throw new InputException(image.getTitle() + " is not a grey image that is one pixel high");
    }
    return image;
  }
}
