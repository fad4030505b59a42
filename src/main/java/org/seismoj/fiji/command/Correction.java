package org.seismoj.fiji.command;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.edit.Edit;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.point.Point;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;

/** A command that makes one {@link Edit}. {@link MacroCall#of(Edit)} is its inverse. */
abstract class Correction extends SessionCommand {
  static final Option<Point> POINT =
      Option.of(
          "point",
          "Point",
          ValueType.choice(List.of(Point.values()), Point::name),
          Stream.of(Point.values())
              .map(point -> point + ": " + point.meaning())
              .collect(Collectors.joining("; ", "", ".")));
  static final Option<Double> BEAT =
      Stretch.time("beat_s", "Beat at", "The beat's time_s, to within " + Edit.SAME_BEAT_S + " s.");
  static final Option<Double> TIME =
      Stretch.time("time_s", "Put at", "From the recording's start; taken exactly.");

  Correction(List<Option<?>> keys) {
    super(keys);
  }

  abstract Edit edit(Values values);

  @Override
  final void execute(Session session, Values values) {
    session.apply(edit(values));
    Views.advance(session, keys().contains(POINT) ? Step.POINTS : Step.BEATS);
  }
}
