package org.seismoj.fiji.view.beatimage;

import java.util.ArrayList;
import java.util.List;
import org.seismoj.base.Numbers;
import org.seismoj.fiji.view.BeatOrder;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Ticks;
import org.seismoj.signal.Sorted;

/** Labels the beat image's rows by what they are ordered by. */
record RowAxis(BeatRows rows) implements Ticks {
  /** Of the room that a tick usually has. */
  private static final double LEAST_APART = 0.65;

  String title() {
    return rows.order().axis();
  }

  @Override
  public List<Ticks.Tick> between(double fromRow, double toRow, double room) {
    return rows.order() != BeatOrder.TIME
        ? valueTicks(fromRow, toRow, room)
        : timeTicks(fromRow, toRow, room);
  }

  /** Round times, each at the row of the first beat from then on, unless a gap crowds them. */
  private List<Ticks.Tick> timeTicks(double fromRow, double toRow, double room) {
    Analysis analysis = rows.analysis();
    double[] beatsS = analysis.beats().timesS();
    double firstS = beatsS[(int) fromRow];
    double lastS = Math.max(firstS + 1, beatsS[(int) toRow]);
    Ticks times = Ticks.times(analysis.recording().durationS(), analysis.clock().start());
    var ticks = new ArrayList<Ticks.Tick>();
    double freeFrom = fromRow;
    for (Ticks.Tick tick : times.between(firstS, lastS, room / 2)) {
      double row = Sorted.firstFrom(beatsS, tick.value());
      if (row < freeFrom || row > toRow) continue;
      ticks.add(new Ticks.Tick(row, tick.label()));
      freeFrom = row + LEAST_APART * (toRow - fromRow) / room;
    }
    return ticks;
  }

  private List<Ticks.Tick> valueTicks(double fromRow, double toRow, double room) {
    double[] values = rows.order().values(rows.analysis());
    double step = Math.max(1, Ticks.roundStep((toRow - fromRow) / room));
    var ticks = new ArrayList<Ticks.Tick>();
    for (Ticks.Tick tick : Ticks.every(step, fromRow - 0.5, toRow - 0.5, row -> "")) {
      String label =
          Numbers.fixed(values[rows.beats()[(int) tick.value()]], rows.order().decimals());
      ticks.add(new Ticks.Tick(tick.value() + 0.5, label.isEmpty() ? "none" : label));
    }
    return ticks;
  }
}
