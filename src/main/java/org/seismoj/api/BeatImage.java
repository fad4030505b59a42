package org.seismoj.api;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.DoubleArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import org.seismoj.beat.BeatSampler;
import org.seismoj.beat.Beats;
import org.seismoj.signal.Signal;

/** A row for each beat, of which only the last visited is kept: a day's rows would take 800 MB. */
final class BeatImage {
  private BeatImage() {}

  static RandomAccessibleInterval<DoubleType> of(Signal scg, Beats beats) {
    int[] rowSize = {BeatSampler.columns(1), 1};
    var last = new AtomicReference<@Nullable Cell<DoubleArray>>();
    LazyCellImg.Get<Cell<DoubleArray>> rows =
        beat -> {
          Cell<DoubleArray> cell = last.get();
          if (cell != null && cell.min(1) == beat) return cell;
          double[] row = new BeatSampler(scg, 1).row(beats.timesS()[(int) beat]);
          if (beats.excluded()[(int) beat]) Arrays.fill(row, Double.NaN);
          cell = new Cell<>(rowSize, new long[] {0, beat}, new DoubleArray(row));
          last.set(cell);
          return cell;
        };
    var grid = new CellGrid(new long[] {rowSize[0], beats.count()}, rowSize);
    return Views.translate(new LazyCellImg<>(grid, new DoubleType(), rows), BeatSampler.FROM_MS, 0);
  }
}
