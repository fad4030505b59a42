package org.seismoj.io.binary;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.base.Words;
import org.seismoj.io.ReadOptions;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Device;
import org.seismoj.recording.Marker;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;

/** Collects what a reader finds, within the {@link Limit}s, and makes a recording of it. */
public final class RecordingBuilder implements Closeable {
  /** So much may be unpacked from any file, however well it is packed. */
  private static final long FREE_UNPACKED_BYTES = 256 << 20;

  /** More warnings than this would hide the first, which usually name the cause. */
  private static final int MOST_WARNINGS = 10;

  public static final int MOST_MARKERS = 200_000;
  private static final int LONGEST_MARKER = 256;

  private final Path header;
  private final ReadOptions options;
  private final Progress progress;
  private final RecordFolder folder;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Marker> markers = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<Path, Bytes> opened = new HashMap<>();
  private final SampleStorage storage = new SampleStorage();
  private long unpacked;
  private boolean finished;

  RecordingBuilder(Path header, ReadOptions options, Progress progress) {
    this.header = header;
    this.options = options;
    this.progress = progress;
    this.folder = new RecordFolder(header);
    files.add(header);
  }

  public ReadOptions options() {
    return options;
  }

  public Progress progress() {
    return progress;
  }

  public RecordFolder folder() {
    return folder;
  }

  /** A file's content, which is mapped rather than copied unless it is small. */
  public Bytes bytes(Path file) throws IOException {
    Bytes bytes = opened.get(file);
    if (bytes != null) return bytes;
    if (storage.mayCopy(Files.size(file))) {
      bytes = Bytes.of(Files.readAllBytes(file));

    } else {
      try (FileChannel channel = FileChannel.open(file)) {
        bytes = Bytes.mapped(storage, channel, 0, channel.size());
      }
    }
    opened.put(use(file), bytes);
    return bytes;
  }

  /** Counts a file among those read, and returns it. */
  public Path use(Path file) {
    files.add(file);
    return file;
  }

  /**
   * Unpacks {@code size} bytes from the zlib stream that begins at a place; fewer if it has fewer.
   */
  public Bytes inflated(Bytes packed, long from, long size) throws IOException {
    countUnpacked(size);
    Spool spool = spool();
    try (InputStream in = packed.inflating(from)) {
      byte[] block = new byte[(int) Math.min(size, Bytes.LONGEST_READ)];
      for (long done = 0; done < size; ) {
        progress.update("Unpacking", (double) done / (double) size);
        int count = in.read(block, 0, (int) Math.min(block.length, size - done));
        if (count < 0) break;
        spool.add(block, 0, count);
        done += count;
      }
      // The checksum is tested only at the end of the stream.
      in.skip(1);
    }
    return spool.finish();
  }

  /** Checks bytes that are about to be unpacked, so that a small file cannot fill the disk. */
  public void countUnpacked(long bytes) throws IOException {
    unpacked += bytes;
    Limit.PACKING.check(
        header, (double) (unpacked - FREE_UNPACKED_BYTES) / (double) Files.size(header));
  }

  public Spool spool() {
    return new Spool(storage);
  }

  /**
   * Adds a channel, unless it has no samples. One without a name is called by its number. A role
   * other than ECG goes only to the first that claims it.
   */
  public void addChannel(String name, Role role, String unit, Signal signal) {
    if (signal.length() == 0) return;
    Limit.CHANNELS.check(header, channels.size() + 1);
    Limit.checkChannel(header, signal.rateHz(), (double) signal.length());
    String label = Fields.oneLine(name);
    if (label.isEmpty()) label = "channel " + (channels.size() + 1);
    boolean taken = role != Role.ECG && channels.stream().anyMatch(other -> other.role() == role);
    channels.add(
        new Channel(label, taken ? Role.NONE : role, Unit.parse(Fields.oneLine(unit)), signal));
  }

  /** Adds a marker; a very long text is cut. */
  public void addMarker(double timeS, double durationS, String text) {
    if (markers.size() == MOST_MARKERS) {
      warn("Only the first " + MOST_MARKERS + " markers were read.");
    } else if (Double.isFinite(timeS)) {
      String brief = text.substring(0, Math.min(text.length(), LONGEST_MARKER));
      markers.add(new Marker(timeS, durationS, Fields.oneLine(brief)));
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Notes, in a sentence, what was assumed or left out; see {@link Words#fill}. */
  public void warn(String pattern, Object... values) {
    String sentence = Words.fill(pattern, values);
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(sentence);
    } else if (!warnings.contains(sentence)) {
      warnings.add("There are further faults.");
    }
  }

  /** Warns that a file which the header lists is not there. */
  public void warnAbsent(String name) {
    warn("The file " + Fields.quote(name) + " is listed but absent.");
  }

  /** Warns that a part of the recording cannot be read. */
  public void warnLeftOut(InputException damage) {
    warn("Left out " + String.valueOf(damage.getMessage()).replaceFirst("\\.?$", "."));
  }

  /** Warns that the start time is not a time. */
  public void warnBadStart(String text) {
    warn("The start time " + Fields.quote(text) + " is not valid, and is ignored.");
  }

  /** Warns that a file holds less than its header says. */
  public void warnCutOff(Path file, double foundS, double statedS) {
    warn(
        "{} is cut off: it holds {} s of the {} s stated.",
        RecordFolder.nameOf(file),
        foundS,
        statedS);
  }

  /**
   * The recording, with its markers in order of time.
   *
   * @throws InputException if it has no channel; the first warning is given as the cause
   */
  public Recording toRecording(@Nullable LocalDateTime start, Device device) {
    if (channels.isEmpty()) {
      throw InputException.in(
          header,
          "has no samples" + warnings.stream().findFirst().map(cause -> ". " + cause).orElse(""));
    }
    markers.sort(Comparator.comparingDouble(Marker::timeS));
    finished = true;
    return storage.handOver(
        new Recording(
            RecordFolder.nameOf(header),
            channels,
            start,
            device,
            markers,
            List.copyOf(warnings),
            List.copyOf(files)));
  }

  /** Lets go of the files, unless a recording has been made of them. */
  @Override
  public void close() throws IOException {
    if (!finished) storage.release();
    storage.close();
  }
}
