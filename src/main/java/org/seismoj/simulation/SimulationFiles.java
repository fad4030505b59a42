package org.seismoj.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.io.RecordingCsv;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;
import org.seismoj.tabular.Csv;
import org.seismoj.tabular.Precision;
import org.seismoj.tabular.TableBuilder;

/**
 * Writes simulated recordings, block by block, so that their length does not matter. Every method
 * throws {@link InputException} if a file cannot be written.
 */
public final class SimulationFiles {
  private static final int BLOCK = 1 << 13;

  private SimulationFiles() {}

  /**
   * A table with a time column, gzipped if the name ends in {@code .gz}. All channels need one
   * rate.
   */
  public static void writeCsv(Recording recording, Path file) {
    List<Channel> channels = atOneRate(recording, file);
    AtomicFile.write(
        file,
        out -> {
          if (file.toString().endsWith(".gz")) {
            var zipped = new GZIPOutputStream(out, BLOCK);
            writeRows(channels, zipped);
            zipped.finish();
          } else {
            writeRows(channels, out);
          }
        });
  }

  /** A WFDB header, and its format-16 {@code .dat} beside it. All channels need one rate. */
  public static void writeWfdb(Recording recording, Path header) {
    List<Channel> channels = atOneRate(recording, header);
    String name = String.valueOf(header.getFileName()).replaceFirst("\\.hea$", "");
    if (!name.matches("[\\w-]+")) {
      throw InputException.in(header, "a WFDB record's name has only letters, digits, - and _");
    }
    Int16File data = Int16File.write(channels, header.resolveSibling(name + ".dat"));
    Signal first = channels.get(0).signal();
    var text =
        new StringBuilder(
            name + " " + channels.size() + " " + exact(first.rateHz()) + " " + first.length());
    if (recording.start() != null) {
      text.append(String.format(Locale.ROOT, " %1$tT %1$td/%1$tm/%1$tY", recording.start()));
    }
    for (int c = 0; c < channels.size(); c++) {
      Channel channel = channels.get(c);
      String gain = Int16File.stepsPerUnit(channel) + "(0)/" + channel.unit().symbol();
      String checks = data.firstValues()[c] + " " + data.checksums()[c];
      text.append("\n%s.dat 16 %s 16 0 %s 0 %s".formatted(name, gain, checks, channel.name()));
    }
    AtomicFile.write(header.resolveSibling(name + ".hea"), text + "\n# Simulated by SeismoJ\n");
  }

  /** A Unisens folder with an int16 entry for each sensor, at that sensor's rate. */
  public static void writeUnisens(Recording recording, Path folder) {
    String start =
        recording.start() == null
            ? ""
            : String.format(
                Locale.ROOT, " timestampStart=\"%1$tFT%1$tT.%1$tL\"", recording.start());
    String entries =
        writeEntry(recording, folder, "ecg", List.of(Role.ECG))
            + writeEntry(recording, folder, "acc", Role.acceleration())
            + writeEntry(recording, folder, "angularRate", Role.rotation());
    AtomicFile.write(
        folder.resolve("unisens.xml"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <unisens xmlns="http://www.unisens.org/unisens2.0" version="2.0" measurementId="simulated" comment="Simulated by SeismoJ"%s>
        %s</unisens>
        """
            .formatted(start, entries));
  }

  /**
   * A row per beat, with the column names of {@code beats.csv}, then {@code ectopic} and {@code
   * moving}.
   */
  public static void writeTruth(Truth truth, Path file) {
    var table = TableBuilder.ofRows(truth.count());
    BiConsumer<String, double[]> times = (key, all) -> table.fixed(key, "", 4, beat -> all[beat]);
    times.accept("time_s", truth.rS());
    times.accept("q_onset_s", truth.qOnsetS());
    times.accept("t_end_s", truth.tEndS());
    times.accept("mc_s", truth.mcS());
    times.accept("ivc_s", truth.ivcS());
    times.accept("ao_s", truth.aoS());
    times.accept("ac_s", truth.acS());
    times.accept("mo_s", truth.moS());
    table.fixed("ectopic", "", 0, beat -> truth.ectopic()[beat] ? 1 : 0);
    table.fixed("moving", "", 0, beat -> truth.isMoving(beat) ? 1 : 0);
    Csv.write(file, table.build());
  }

  private static String writeEntry(
      Recording recording, Path folder, String content, List<Role> roles) {
    List<Channel> channels =
        roles.stream().flatMap(role -> recording.channel(role).stream()).toList();
    if (channels.isEmpty()) return "";
    String id = content.toLowerCase(Locale.ROOT) + ".bin";
    Int16File.write(channels, folder.resolve(id));
    Channel first = channels.get(0);
    String names =
        channels.stream()
            .map(c -> "    <channel name=\"" + c.name() + "\"/>\n")
            .collect(Collectors.joining());
    return """
          <signalEntry id="%s" contentClass="%s" dataType="int16" adcResolution="16" lsbValue="%s" unit="%s" sampleRate="%s">
            <binFileFormat endianess="LITTLE"/>
        %s  </signalEntry>
        """
        .formatted(
            id,
            content,
            exact(1.0 / Int16File.stepsPerUnit(first)),
            first.unit().symbol(),
            exact(first.signal().rateHz()),
            names);
  }

  private static void writeRows(List<Channel> channels, OutputStream out) throws IOException {
    int timeDecimals = 1000 % channels.get(0).signal().rateHz() == 0 ? 3 : 7;
    RecordingCsv.write(
        channels,
        timeDecimals,
        c -> Precision.decimals(c.unit().equals(Unit.MILLI_G) ? 2 : 3),
        out);
  }

  private static List<Channel> atOneRate(Recording recording, Path file) {
    if (recording.channels().stream().map(c -> c.signal().rateHz()).distinct().count() != 1) {
      throw InputException.in(
          file,
          "this format is written with one rate for all channels; make the rates equal, or write Unisens");
    }
    return recording.channels();
  }

  private static String exact(double value) {
    return Numbers.significant(value, 15);
  }
}
