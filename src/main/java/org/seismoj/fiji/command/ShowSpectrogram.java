package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Views;
import org.seismoj.report.figure.FigureKeys;
import org.seismoj.settings.Values;

/** Shows the beat's power by time and frequency as an image. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Spectrogram Image...",
    description =
        "Shows the beats' median power as a calibrated 32-bit image: x in ms, y in Hz, values in dB. SCG Plot Figure... draws it with axes and points.")
public final class ShowSpectrogram extends SessionCommand {
  public ShowSpectrogram() {
    super(List.of(FigureKeys.CHANNEL));
  }

  @Override
  void execute(Session session, Values values) {
    Views.spectrogram(session, values.get(FigureKeys.CHANNEL));
  }
}
