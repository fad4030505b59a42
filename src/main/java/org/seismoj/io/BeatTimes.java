package org.seismoj.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.BinaryReader;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.table.TableReader;
import org.seismoj.io.unisens.UnisensReader;
import org.seismoj.io.wfdb.Annotations;

/** Reads R times that were found elsewhere. */
public final class BeatTimes {
  /** Enough of a file to tell text from WFDB's words. */
  private static final int LOOK_BYTES = 4096;

  private BeatTimes() {}

  /**
   * Reads a table of times or sample numbers, a Unisens trigger list, or WFDB annotations.
   *
   * @param ecgRateHz the rate of sample numbers where the file's record does not tell it; NaN if
   *     there is no ECG
   * @return seconds from the recording's start, strictly rising; at least one
   * @throws InputException if the file cannot be read, has no beats, or leaves their unit open
   */
  public static double[] read(Path file, double ecgRateHz) {
    try {
      double[] timesS =
          isText(file)
              ? new BeatTimesTable(file, UnisensReader.rateOfEntry(file), ecgRateHz).timesS()
              : Annotations.beatTimes(file, ecgRateHz);
      if (timesS.length == 0) throw InputException.in(file, "has no beats");
      Arrays.sort(timesS);
      if (!(timesS[0] >= 0 && Limit.DAYS.allows(timesS[timesS.length - 1] / Limit.DAY_S))) {
        throw InputException.in(file, "has times that do not count from the recording's start");
      }
      // A beat that is marked in two leads counts once.
      return IntStream.range(0, timesS.length)
          .filter(i -> i == 0 || timesS[i] > timesS[i - 1])
          .mapToDouble(i -> timesS[i])
          .toArray();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Annotation files have any ending, but unlike text they hold control characters. */
  private static boolean isText(Path file) throws IOException {
    if (new TableReader().format().names(file)) return true;
    String start = BinaryReader.beginningOf(file, LOOK_BYTES);
    return start.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
  }
}
