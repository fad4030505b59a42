package org.seismoj.fiji.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.seismoj.base.InputException;
import org.seismoj.fiji.bridge.Bridge;
import org.seismoj.fiji.session.Screen;
import org.seismoj.io.ReadOptions;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;

/** Opens what is dropped onto ImageJ, if it is surely a recording; all else is left to ImageJ. */
public final class Drops {
  /** So much of a table is read to judge it. */
  private static final int HEAD_BYTES = 1 << 19;

  /** A shorter table with an ECG or an SCG is rather an averaged beat. */
  private static final double SHORTEST_S = 3;

  private static final double SLOWEST_HZ = 20;

  private Drops() {}

  public static boolean isRecording(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    try {
      if (Files.isDirectory(path)) {
        try (Stream<Path> files = Files.list(path)) {
          return files.anyMatch(file -> marksRecording(String.valueOf(file.getFileName())));
        }
      }
      if (SavedAnalysis.isSaved(path) || name.endsWith(".hea") || name.equals("unisens.xml")) {
        return true;
      }
      if (name.endsWith(".edf") || name.endsWith(".bdf")) return startsLikeEdf(path);
      // A macro that opens a table or an archive expects what ImageJ makes of it.
      if (!Screen.isInteractive()) return false;
      if (name.endsWith(".zip")) return holdsRecording(path);
      return name.matches(".*\\.(csv|tsv|txt)(\\.gz)?")
          && isTableOfSignals(path, name.endsWith(".gz"));
    } catch (IOException | UncheckedIOException | InputException | IllegalArgumentException e) {
      return false;
    }
  }

  /** Opens it as SCG Open Recording does, with a dialog only if the file leaves something open. */
  public static void open(Path path) {
    Bridge.run(new OpenRecording(), Map.of(OpenRecording.OPEN.name(), path.toString()));
  }

  private static boolean marksRecording(String name) {
    return name.matches(
        "(?i)(.*/)?(unisens\\.xml|(linear |total)?accelerometer\\.csv|totalacceleration\\.csv)");
  }

  /** Synchrotron images and bitmap fonts have the same endings. */
  private static boolean startsLikeEdf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String version = new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
      return version.strip().equals("0") || version.endsWith("BIOSEMI");
    }
  }

  private static boolean holdsRecording(Path zip) throws IOException {
    try (var archive = new ZipFile(zip.toFile())) {
      return archive.stream().map(ZipEntry::getName).anyMatch(Drops::marksRecording);
    }
  }

  private static boolean isTableOfSignals(Path file, boolean packed) throws IOException {
    byte[] head;
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = packed ? new GZIPInputStream(raw) : raw) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.gz$", "");
    Recording start = ScratchFile.read(name, out -> out.write(head), ReadOptions.NONE);
    return (head.length == HEAD_BYTES || start.durationS() >= SHORTEST_S)
        && start.channels().stream().anyMatch(Drops::isOfTheHeart);
  }

  /** A bare z may as well be a place in a track, so it counts only with a unit of acceleration. */
  private static boolean isOfTheHeart(Channel channel) {
    boolean scg =
        channel.role() == Role.ACC_Z
            && (channel.name().length() > 1 || channel.unit().measures(Unit.Quantity.ACCELERATION));
    return (scg || channel.role() == Role.ECG) && channel.signal().rateHz() >= SLOWEST_HZ;
  }
}
