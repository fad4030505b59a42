package org.seismoj.recording;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongFunction;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.DoubleArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.DoubleType;
import org.jspecify.annotations.Nullable;
import org.seismoj.signal.Signal;

/** A channel's samples as a 1-D ImgLib2 image, and the reverse. Neither copies the whole signal. */
public final class ChannelImages {
  private static final int CELL_SAMPLES = 1 << 14;

  private ChannelImages() {}

  /**
   * An image whose cells are read as they are visited. Writing to it does not change the signal.
   */
  public static RandomAccessibleInterval<DoubleType> imageOf(Signal signal) {
    var grid = new CellGrid(new long[] {signal.length()}, new int[] {CELL_SAMPLES});
    return lazyImage(
        grid, cell -> signal.read(cell * CELL_SAMPLES, grid.getCellDimension(0, cell)));
  }

  /** An image whose cells are computed, by number, as they are visited. Only the last is kept. */
  public static RandomAccessibleInterval<DoubleType> lazyImage(
      CellGrid grid, LongFunction<double[]> cells) {
    record Visited(long number, Cell<DoubleArray> cell) {}
    var last = new AtomicReference<@Nullable Visited>();
    return new LazyCellImg<DoubleType, DoubleArray>(
        grid,
        new DoubleType(),
        number -> {
          // ImgLib2 asks for the cell again at every sample.
          Visited visited = last.get();
          if (visited != null && visited.number == number) return visited.cell;
          long[] min = new long[grid.numDimensions()];
          int[] size = new int[min.length];
          grid.getCellDimensions(number, min, size);
          var cell = new Cell<>(size, min, new DoubleArray(cells.apply(number)));
          last.set(new Visited(number, cell));
          return cell;
        });
  }

  /** A signal that reads from a 1-D image, which must not change afterwards. */
  public static Signal signalOf(
      RandomAccessibleInterval<? extends RealType<?>> image, double rateHz, double startS) {
    if (image.numDimensions() != 1) {
      throw new IllegalArgumentException("A signal has one dimension");
    }
    return new ImageSignal(image, rateHz, startS);
  }

  private record ImageSignal(
      RandomAccessibleInterval<? extends RealType<?>> image, double rateHz, double startS)
      implements Signal {
    @Override
    public long length() {
      return image.dimension(0);
    }

    @Override
    public void copy(long from, double[] into, int offset, int count) {
      RandomAccess<? extends RealType<?>> place = image.randomAccess();
      for (int i = 0; i < count; i++) {
        place.setPosition(image.min(0) + from + i, 0);
        double value = place.get().getRealDouble();
        into[offset + i] = Double.isFinite(value) ? value : Double.NaN;
      }
    }
  }
}
