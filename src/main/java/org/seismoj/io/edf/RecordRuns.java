package org.seismoj.io.edf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.seismoj.io.binary.JoinedSignal;
import org.seismoj.io.binary.JoinedSignal.Piece;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.signal.Signal;

/** Where a file's data records lie in time: in runs, with gaps between them. */
final class RecordRuns {
  /** Onsets are rounded when written; a smaller step than this is no gap. */
  private static final double LEAST_GAP_S = 0.0005;

  /** Valve times are given to the millisecond, so a larger shift of a fast channel matters. */
  private static final double NOTABLE_SHIFT_S = 0.001;

  /** Slower channels cannot show the events within a beat. */
  private static final double FAST_HZ = 40;

  /** Data records without a gap, from number {@code first} up to the next run's. */
  private record Run(long first, double onsetS) {}

  private final Path file;
  private final EdfHeader header;
  private final long records;
  private final double recordS;
  private final RecordingBuilder builder;
  private final List<Run> runs = new ArrayList<>(List.of(new Run(0, 0)));

  /** Goes through the annotations of all data records. */
  RecordRuns(Path file, EdfHeader header, AnnotationLists annotations, RecordingBuilder builder) {
    this.file = file;
    this.header = header;
    this.records = header.records().count();
    this.recordS = header.recordS();
    this.builder = builder;
    if (!annotations.isEmpty()) {
      follow(annotations);
    } else if (header.isInterrupted()) {
      builder.warn("The file may have gaps but does not say where; it is read as if it had none.");
    }
    Limit.PIECES.check(file, (double) runs.size() * header.signals().size());
  }

  /** A channel with its samples at their times, to the nearest sample, and NaN in the gaps. */
  Signal place(Signal stored, int perRecord) {
    var pieces = new ArrayList<Piece>();
    long end = 0;
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      long count =
          ((i + 1 < runs.size() ? runs.get(i + 1).first() : records) - run.first()) * perRecord;
      Limit.checkChannel(file, stored.rateHz(), stored.indexAt(run.onsetS()) + (double) count);
      long at = Math.max(end, Math.round(stored.indexAt(run.onsetS())));
      if (stored.rateHz() >= FAST_HZ
          && Math.abs(stored.timeAt((double) at) - run.onsetS()) > NOTABLE_SHIFT_S) {
        builder.warn(
            "After a gap, channels at {} Hz resume between two samples, so their times are off by up to {} ms.",
            stored.rateHz(),
            500 / stored.rateHz());
      }
      pieces.add(new Piece(at, stored, run.first() * perRecord, count));
      end = at + count;
    }
    return JoinedSignal.of(stored.rateHz(), end, pieces);
  }

  private void follow(AnnotationLists annotations) {
    boolean interrupted = header.isInterrupted();
    boolean warned = false;
    double nextS = annotations.read(0);
    for (long record = 0; record < records; record++) {
      double onsetS = nextS;
      nextS = record + 1 < records ? annotations.read(record + 1) : Double.NaN;
      Run run = runs.get(runs.size() - 1);
      double expectedS = run.onsetS() + (double) (record - run.first()) * recordS;
      double lateS = onsetS - expectedS;
      // An onset beyond the next record's is a slip of the pen, not a gap.
      if (interrupted && lateS > LEAST_GAP_S && !(nextS < onsetS)) {
        runs.add(new Run(record, onsetS));
        Limit.PIECES.check(file, runs.size());
      } else if (!warned
          && (Math.abs(lateS) > recordS / 2 || (interrupted && Double.isNaN(lateS)))) {
        warned = true;
        builder.warn(
            "The time stamp of data record {} does not fit; it is put right after the one before, so times from {} s on may be wrong.",
            record + 1,
            expectedS);
      }
    }
  }
}
