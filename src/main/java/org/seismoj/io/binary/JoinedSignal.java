package org.seismoj.io.binary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;

/**
 * A signal put together from pieces of others; what no piece covers is missing.
 *
 * @param pieces in order and apart, none reaching beyond {@code length}
 */
public record JoinedSignal(double rateHz, long length, List<Piece> pieces) implements Signal {
  /** {@code count} samples of a source from {@code from} on, which stand at index {@code at}. */
  public record Piece(long at, Signal source, long from, long count) {
    long end() {
      return at + count;
    }
  }

  public JoinedSignal {
    pieces = pieces.stream().filter(piece -> piece.count() > 0).toList();
  }

  /** Like the constructor, but gives a piece's source itself where that is the whole signal. */
  public static Signal of(double rateHz, long length, List<Piece> pieces) {
    if (pieces.size() == 1) {
      Signal only = pieces.get(0).source();
      if (pieces.get(0).count() == length && only.length() == length && only.rateHz() == rateHz) {
        return only;
      }
    }
    return new JoinedSignal(rateHz, length, pieces);
  }

  @Override
  public void copy(long from, double[] into, int offset, int count) {
    int done = 0;

    for (int i = firstEndingAfter(from);
        i < pieces.size() && pieces.get(i).at() < from + count;
        i++) {
      Piece piece = pieces.get(i);
      int begin = (int) Math.max(0, piece.at() - from);
      int end = (int) Math.min(count, piece.end() - from);
      Arrays.fill(into, offset + done, offset + begin, Double.NaN);
      piece
          .source()
          .copy(piece.from() + from + begin - piece.at(), into, offset + begin, end - begin);
      done = end;
    }
    Arrays.fill(into, offset + done, offset + count, Double.NaN);
  }

  @Override
  public boolean isKnownEmpty(long from, long count) {
    int next = firstEndingAfter(from);
    return next == pieces.size() || pieces.get(next).at() >= from + count;
  }

  @Override
  public TimeRanges gaps() {
    var gaps = new ArrayList<TimeRanges.Range>();
    long covered = 0;
    for (Piece piece : pieces) {
      gaps.add(range(covered, piece.at()));
      if (!(piece.source() instanceof StoredSignal stored && stored.isComplete())) {
        addGapsWithin(piece, gaps);
      }
      covered = piece.end();
    }
    gaps.add(range(covered, length));
    return TimeRanges.of(gaps);
  }

  private void addGapsWithin(Piece piece, List<TimeRanges.Range> gaps) {
    // At 1 Hz, times are sample numbers.
    var alone =
        new JoinedSignal(
            1, piece.count(), List.of(new Piece(0, piece.source(), piece.from(), piece.count())));
    for (TimeRanges.Range gap : alone.searchedGaps().ranges()) {
      gaps.add(range(piece.at() + (long) gap.fromS(), piece.at() + (long) gap.toS()));
    }
  }

  private TimeRanges searchedGaps() {
    return Signal.super.gaps();
  }

  private TimeRanges.Range range(long from, long to) {
    return new TimeRanges.Range(timeAt((double) from), timeAt((double) to));
  }

  private int firstEndingAfter(long index) {
    return (int) Sorted.firstThat(pieces.size(), i -> pieces.get((int) i).end() > index);
  }
}
