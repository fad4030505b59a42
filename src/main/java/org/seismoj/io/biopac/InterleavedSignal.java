package org.seismoj.io.biopac;

import java.math.BigInteger;
import java.util.stream.LongStream;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.biopac.AcqHeader.AcqChannel;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;

/**
 * A channel of an uncompressed file. At each tick of the file's rate, every channel whose divider
 * divides the tick stores a sample, until it has none left.
 */
final class InterleavedSignal implements Signal {
  /** A pattern that repeats less often than this is not worth a table. */
  private static final BigInteger LONGEST_PERIOD = BigInteger.valueOf(2048);

  private final AcqHeader header;
  private final int number;
  private final AcqChannel channel;
  private final long length;

  /** The places of its samples in the first period. They repeat while no channel has ended. */
  private final long[] places;

  private final long periodBytes;
  private final long regularSamples;

  InterleavedSignal(AcqHeader header, int number) {
    this.header = header;
    this.number = number;
    channel = header.channels().get(number);
    BigInteger period = BigInteger.ONE;
    long ticks = Long.MAX_VALUE;
    for (AcqChannel other : header.channels()) {
      if (other.count() == 0 || period.compareTo(LONGEST_PERIOD) > 0) continue;
      BigInteger divider = BigInteger.valueOf(other.divider());
      period = period.multiply(divider).divide(period.gcd(divider));
      ticks = Math.min(ticks, other.count() * other.divider());
    }
    int perPeriod =
        period.compareTo(LONGEST_PERIOD) > 0 ? 0 : period.intValue() / channel.divider();
    regularSamples = perPeriod == 0 ? 0 : Math.max(0, ticks / period.intValue() - 1) * perPeriod;
    places = LongStream.range(0, regularSamples > 0 ? perPeriod : 0).map(this::placeOf).toArray();
    periodBytes = placeOf(perPeriod) - placeOf(0);
    long lastPlace = header.bytes().size() - channel.sampleBytes();
    length = Sorted.firstThat(channel.count(), sample -> placeOf(sample) > lastPlace);
  }

  @Override
  public double rateHz() {
    return header.rateHz() / channel.divider();
  }

  /** Less than the header's count, if the file is cut off. */
  @Override
  public long length() {
    return length;
  }

  @Override
  public void copy(long from, double[] into, int offset, int count) {
    Bytes bytes = header.bytes();
    Calibration calibration = channel.calibration();
    boolean whole = channel.coding() == Coding.INT16;
    int regular = (int) Math.max(0, Math.min(count, regularSamples - from));
    long period = regular > 0 ? from / places.length * periodBytes : 0;
    int inPeriod = regular > 0 ? (int) (from % places.length) : 0;
    for (int i = 0; i < count; i++) {
      long at = i < regular ? period + places[inPeriod] : placeOf(from + i);
      into[offset + i] =
          calibration.apply(whole ? bytes.int16(at) : Double.longBitsToDouble(bytes.int64(at)));
      if (++inPeriod == places.length) {
        inPeriod = 0;
        period += periodBytes;
      }
    }
  }

  @Override
  public TimeRanges gaps() {
    return channel.coding() == Coding.INT16 ? TimeRanges.NONE : Signal.super.gaps();
  }

  /** Adds up what all channels have stored before one sample. */
  private long placeOf(long sample) {
    long tick = sample * channel.divider();
    long at = header.end();
    for (int i = 0; i < header.channels().size(); i++) {
      AcqChannel other = header.channels().get(i);
      long stored = Math.floorDiv(i < number ? tick : tick - 1, other.divider()) + 1;
      at += Math.min(stored, other.count()) * other.sampleBytes();
    }
    return at;
  }
}
