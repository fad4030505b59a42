package org.seismoj.fiji.command;

import java.util.List;
import java.util.Locale;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.bridge.Key;
import org.seismoj.fiji.bridge.Values;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.BeatOrder;
import org.seismoj.fiji.view.Views;
import org.seismoj.settings.ValueType;

/** Shows the image with a row for each beat. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Beat Image...",
    description =
        "Shows every beat as a row of a calibrated 32-bit image, with the tracks of the points as overlay ROIs.")
public final class ShowBeatImage extends SessionCommand {
  private static final Key<BeatOrder> SORT =
      Key.required(
              "sort",
              "Sort the beats by",
              ValueType.choice(
                  List.of(BeatOrder.values()), order -> order.name().toLowerCase(Locale.ROOT)),
              "The order of the rows: by time, or by the RR interval.")
          .orElse("time");

  public ShowBeatImage() {
    super(List.of(SORT));
  }

  @Override
  void execute(Session session, Values values) {
    Views.beatImage(session, values.get(SORT));
  }
}
