package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.BeatOrder;
import org.seismoj.fiji.view.Views;
import org.seismoj.report.figure.FigureKeys;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;

/** Shows the image with a row for each beat. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Beat Image...",
    description =
        "Shows every beat of the SCG, or of any channel, as a row of a calibrated 32-bit image, with the tracks of the points as overlay ROIs.")
public final class ShowBeatImage extends SessionCommand {
  private static final Option<BeatOrder> SORT =
      Option.of(
              "sort",
              "Sort the beats by",
              ValueType.choice(BeatOrder.class),
              "The order of the rows: by time, by the RR interval, or by the phase of breathing.")
          .orElse("time");

  public ShowBeatImage() {
    super(List.of(SORT, FigureKeys.CHANNEL));
  }

  @Override
  void execute(Session session, Values values) {
    Views.beatImage(session, values.get(SORT), values.get(FigureKeys.CHANNEL));
  }
}
