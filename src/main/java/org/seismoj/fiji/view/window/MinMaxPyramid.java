package org.seismoj.fiji.view.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.signal.Signal;

/**
 * A signal's extremes in ever wider bins, so that any stretch is drawn in a time that depends on
 * the screen's width alone, and no peak is lost. It takes a fourteenth of a byte for each sample.
 */
public final class MinMaxPyramid {
  /** Samples in the narrowest bin. Narrower columns are read from the signal itself. */
  private static final int BIN = 128;

  private static final int BINS_A_BIN = 8;
  private static final int BINS_A_PIECE = 512;

  private final Signal signal;
  private volatile List<Envelope> levels = List.of();

  public MinMaxPyramid(Signal signal) {
    this.signal = signal;
  }

  public Signal signal() {
    return signal;
  }

  public boolean isBuilt() {
    return !levels.isEmpty();
  }

  /** Reads the whole signal, on all cores, unless that has been done. */
  public synchronized void build(Progress progress) {
    if (isBuilt()) return;
    Envelope level = narrowestBins(progress);
    var built = new ArrayList<>(List.of(level));
    while (level.columns() > BINS_A_BIN) {
      Envelope wider = Envelope.empty((level.columns() + BINS_A_BIN - 1) / BINS_A_BIN);
      for (int i = 0; i < level.columns(); i++) wider.include(i / BINS_A_BIN, level, i);
      built.add(wider);
      level = wider;
    }
    levels = built;
  }

  /**
   * The extremes in equal columns of a stretch. Each sample counts in its own column or, from a
   * bin, in the one beside it. Empty if the columns are wide and the pyramid is not built.
   */
  Optional<Envelope> between(double fromS, double toS, int columns) {
    double first = signal.indexAt(fromS);
    double perColumn = (toS - fromS) * signal.rateHz() / columns;
    if (perColumn < BIN) return Optional.of(ofSamples(first, perColumn, columns));
    return isBuilt() ? Optional.of(ofBins(first, perColumn, columns)) : Optional.empty();
  }

  private Envelope narrowestBins(Progress progress) {
    Envelope bins = Envelope.empty(Math.toIntExact((signal.length() + BIN - 1) / BIN));
    Parallel.inBlocks(
        "Preparing the overview",
        bins.columns(),
        BINS_A_PIECE,
        progress,
        (from, to) -> {
          double[] samples = signal.read((long) from * BIN, (to - from) * BIN);
          for (int i = 0; i < to - from; i++) {
            bins.include(from + i, samples, i * BIN, (i + 1) * BIN);
          }
        });
    return bins;
  }

  private Envelope ofSamples(double first, double perColumn, int columns) {
    long start = (long) Math.ceil(first);
    IntUnaryOperator edge = column -> (int) ((long) Math.ceil(first + column * perColumn) - start);
    double[] samples = signal.read(start, edge.applyAsInt(columns));
    Envelope envelope = Envelope.empty(columns);
    for (int column = 0; column < columns; column++) {
      envelope.include(column, samples, edge.applyAsInt(column), edge.applyAsInt(column + 1));
    }
    return envelope;
  }

  private Envelope ofBins(double first, double perColumn, int columns) {
    int level = 0;
    double width = BIN;
    // Several bins to a column keep the columns' shares even.
    while (level + 1 < levels.size() && 4 * width * BINS_A_BIN <= perColumn) {
      level++;
      width *= BINS_A_BIN;
    }
    Envelope bins = levels.get(level);
    Envelope envelope = Envelope.empty(columns);
    int end = (int) Math.min(bins.columns(), Math.ceil((first + columns * perColumn) / width));
    for (int bin = (int) Math.max(0, first / width); bin < end; bin++) {
      int column = (int) (((bin + 0.5) * width - first) / perColumn);
      envelope.include(Math.max(0, Math.min(columns - 1, column)), bins, bin);
    }
    return envelope;
  }
}
