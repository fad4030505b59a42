package org.seismoj.simulation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.seismoj.base.AtomicFile;
import org.seismoj.recording.Channel;

/**
 * A written file of interleaved little-endian 16-bit samples, with what a WFDB header tells of each
 * channel.
 */
record Int16File(short[] firstValues, short[] checksums) {
  private static final int BLOCK = 1 << 13;

  /** Gives ranges of ±16 mV, ±3.3 g and ±164 deg/s. */
  static int stepsPerUnit(Channel channel) {
    return switch (channel.unit().quantity()) {
      case VOLTAGE -> 2000;
      case ANGULAR_RATE -> 200;
      case ACCELERATION, OTHER -> 10;
    };
  }

  /** Writes channels of one rate and length, clipping what is out of range. */
  static Int16File write(List<Channel> channels, Path file) {
    var written = new Int16File(new short[channels.size()], new short[channels.size()]);
    long length = channels.get(0).signal().length();
    var bytes = ByteBuffer.allocate(2 * BLOCK * channels.size()).order(ByteOrder.LITTLE_ENDIAN);
    AtomicFile.write(
        file,
        out -> {
          for (long from = 0; from < length; from += BLOCK) {
            int count = (int) Math.min(BLOCK, length - from);
            for (int c = 0; c < channels.size(); c++) {
              written.encode(channels.get(c), c, channels.get(c).signal().read(from, count), bytes);
              if (from == 0) written.firstValues[c] = bytes.getShort(2 * c);
            }
            out.write(bytes.array(), 0, 2 * count * channels.size());
          }
        });
    return written;
  }

  private void encode(Channel channel, int column, double[] values, ByteBuffer bytes) {
    int steps = stepsPerUnit(channel);
    int sum = checksums[column];
    for (int i = 0; i < values.length; i++) {
      long raw =
          Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(values[i] * steps)));
      short stored = Double.isNaN(values[i]) ? Short.MIN_VALUE : (short) raw;
      bytes.putShort(2 * (i * checksums.length + column), stored);
      sum += stored;
    }
    checksums[column] = (short) sum;
  }
}
