package org.seismoj.io.biopac;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.seismoj.io.binary.BinaryReader;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Frames;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.io.biopac.AcqHeader.AcqChannel;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;

/**
 * Reads an {@code .acq} file. After its headers come the samples, the markers and a journal; in a
 * compressed file the samples come last, channel by channel.
 */
public final class AcqReader extends BinaryReader {
  private static final int WITH_SELECTED_MARKERS = 36;

  /** From each of these revisions on, the list of markers and each marker have 8 bytes more. */
  private static final int[] LONGER_MARKERS = {121, 128};

  @Override
  public Format format() {
    return new Format("BIOPAC", ".acq");
  }

  @Override
  public boolean recognises(Path path) throws IOException {
    return AcqHeader.orderOf(beginningOf(path, 6).getBytes(StandardCharsets.ISO_8859_1))
        .isPresent();
  }

  @Override
  protected Recording read(Path path, RecordingBuilder builder) throws IOException {
    AcqHeader header = AcqHeader.read(path, builder.bytes(path));
    long end = header.end();
    long searched = end;
    for (int i = 0; i < header.channels().size(); i++) {
      AcqChannel channel = header.channels().get(i);
      if (channel.count() == 0) continue;
      double rateHz = header.rateHz() / channel.divider();
      long size = channel.count() * channel.sampleBytes();
      Signal signal;
      if (header.compressed()) {
        Packed packed = Packed.find(header.bytes(), searched, size);
        searched = packed.at() + packed.length();
        // Unpacked samples are little-endian, whatever the rest of the file is.
        Bytes samples = builder.inflated(header.bytes(), packed.at(), size);
        signal =
            new Frames(samples, 0, channel.coding(), 1)
                .channel(0, 1, rateHz, channel.calibration());
      } else {
        signal = new InterleavedSignal(header, i);
        end += size;
      }
      if (signal.length() < channel.count() && builder.warnings().isEmpty()) {
        builder.warnCutOff(path, signal.endS(), (double) channel.count() / rateHz);
      }
      builder.addChannel(channel.name(), Role.NONE, channel.unit(), signal);
    }
    try {
      addMarkers(header, end, builder);
    } catch (EOFException damage) {
      builder.warn("The markers are damaged or cut off; some may be missing.");
    }
    return builder.toRecording(null, Device.UNKNOWN);
  }

  /** A channel's zlib stream. */
  private record Packed(long at, long length) {
    /**
     * What stands before the streams differs between versions, so each is known by its own header:
     * the lengths of a name, a unit, the samples and the stream, which follow in that order.
     */
    static Packed find(Bytes bytes, long from, long size) throws EOFException {
      for (long at = from; at + 16 <= bytes.size(); at++) {
        if (bytes.int32(at + 8) != (int) size) continue;
        int name = bytes.int32(at);
        int unit = bytes.int32(at + 4);
        long stream = at + 16 + name + unit;
        if ((name | unit) >>> 10 == 0 && stream < bytes.size() && bytes.uint8(stream) == 0x78) {
          return new Packed(stream, Integer.toUnsignedLong(bytes.int32(at + 12)));
        }
      }
      throw new EOFException();
    }
  }

  private static void addMarkers(AcqHeader header, long from, RecordingBuilder builder)
      throws EOFException {
    Bytes bytes = header.bytes();
    int revision = header.revision();
    boolean modern = revision >= AcqHeader.VERSION_4;
    boolean middle = !modern && revision >= WITH_SELECTED_MARKERS;
    int more = 8 * (int) IntStream.of(LONGER_MARKERS).filter(first -> revision >= first).count();
    int size = modern ? 16 + more : middle ? 12 : 10;
    long count = bytes.header(from, 8).getInt(4) - (modern ? 1L : 0);
    long at = from + (modern ? 25 + more : 8);
    long origin = 0;
    for (long i = 0; i < Math.min(count, RecordingBuilder.MOST_MARKERS + 1); i++) {
      ByteBuffer marker = bytes.header(at, size);
      int length = marker.getShort(size - 2) + (middle ? 1 : 0);
      String text = Fields.text(bytes.header(at + size, length), 0, length);
      String type = modern ? Fields.text(marker, 10, 4) : "";
      // Compressing in AcqKnowledge 5 can move all markers back, that of the start too.
      if (i == 0 && type.equals("apnd")) origin = Math.min(0, marker.getInt(0));
      double timeS = (double) (marker.getInt(0) - origin) / header.rateHz();

      if (timeS >= 0) builder.addMarker(timeS, 0, text.isEmpty() ? type : text);
      if ((type.equals("apnd") || text.matches("Segment \\d+")) && timeS > 0) {
        builder.warn(
            "Recordings were appended to one another without their pauses, so a beat interval at each segment's marker is false.");
      }
      at += size + length;
    }
  }
}
