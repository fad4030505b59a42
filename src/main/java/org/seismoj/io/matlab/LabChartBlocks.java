package org.seismoj.io.matlab;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.JoinedSignal;
import org.seismoj.io.binary.JoinedSignal.Piece;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;

/**
 * LabChart's export, as ADInstruments describes it: all samples in one vector {@code data}, and
 * matrices that say for each channel (row) and block (column) where they are and what they mean.
 */
final class LabChartBlocks {
  /** MATLAB's serial number of 1 January 1970. */
  private static final double EPOCH_DAYS = 719_529;

  private static final int COMMENT_BLOCK = 1;
  private static final int COMMENT_TICK = 2;
  private static final int COMMENT_TEXT = 4;

  private final Workspace workspace;
  private final RecordingBuilder builder;
  private final Matrix data;
  private final Matrix firsts;

  LabChartBlocks(Workspace workspace, RecordingBuilder builder) {
    this.workspace = workspace;
    this.builder = builder;
    data = Objects.requireNonNull(workspace.matrices().get("data"));
    firsts = Objects.requireNonNull(workspace.matrices().get("datastart"));
  }

  static boolean areIn(Workspace workspace) {
    return workspace
        .matrices()
        .keySet()
        .containsAll(List.of("data", "datastart", "dataend", "samplerate"));
  }

  Recording read() {
    Limit.CHANNELS.check(workspace.file(), (double) firsts.rows());
    Limit.PIECES.check(workspace.file(), (double) firsts.rows() * (double) firsts.columns());
    double[] startsS = blockStarts();
    for (int channel = 0; channel < firsts.rows(); channel++) addChannel(channel, startsS);
    if (startsS.length > 1) {
      builder.warn("The file has {} blocks, with gaps between them.", startsS.length);
    }
    Matrix comments = workspace.matrices().get("com");
    long count =
        comments == null ? 0 : Math.min(comments.rows(), RecordingBuilder.MOST_MARKERS + 1);
    for (int i = 0; i < count; i++) {
      int block = (int) number("com", i, COMMENT_BLOCK) - 1;
      if (block < 0 || block >= startsS.length) continue;
      double timeS = startsS[block] + number("com", i, COMMENT_TICK) / ofBlock("tickrate", block);
      builder.addMarker(timeS, 0, line("comtext", number("com", i, COMMENT_TEXT)));
    }
    double days = ofBlock("blocktimes", 0) - EPOCH_DAYS;
    Instant start = Instant.ofEpochMilli(Math.round(1000 * Limit.DAY_S * days));
    return builder.toRecording(
        days > 0 && days < 1e5 ? LocalDateTime.ofInstant(start, ZoneOffset.UTC) : null,
        Device.UNKNOWN);
  }

  /**
   * When each block begins: by its time of day, or else just after the one before. On a whole
   * second, all channels have a sample.
   */
  private double[] blockStarts() {
    double[] startsS = new double[(int) firsts.columns()];
    for (int block = 1; block < startsS.length; block++) {
      double lastedS = 0;
      for (int channel = 0; channel < firsts.rows(); channel++) {
        long count = count(channel, block - 1);
        if (count > 0) {
          lastedS = Math.max(lastedS, (double) count / number("samplerate", channel, block - 1));
        }
      }
      double laterS =
          (ofBlock("blocktimes", block) - ofBlock("blocktimes", block - 1)) * Limit.DAY_S;
      boolean timed = laterS > lastedS + 1 && laterS < lastedS + Limit.DAY_S;
      startsS[block] = startsS[block - 1] + Math.rint(timed ? laterS : lastedS + 1);
    }
    return startsS;
  }

  /** A channel keeps the rate and unit of its longest block. */
  private void addChannel(int channel, double[] startsS) {
    int longest =
        IntStream.range(0, startsS.length)
            .boxed()
            .max(Comparator.comparingLong(block -> count(channel, block)))
            .orElseThrow();
    if (count(channel, longest) == 0) return;
    String name = line("titles", channel + 1);
    double rateHz = number("samplerate", channel, longest);
    String unit = line("unittext", number("unittextmap", channel, longest));
    var pieces = new ArrayList<Piece>();
    long end = 0;
    for (int block = 0; block < startsS.length; block++) {
      long count = count(channel, block);
      if (count == 0) continue;
      if (number("samplerate", channel, block) != rateHz
          || !line("unittext", number("unittextmap", channel, block)).equals(unit)) {
        builder.warn(
            "{} is left out of block {}, where it has another rate or unit.",
            Fields.quote(name),
            block + 1);
        continue;
      }
      if (number("firstsampleoffset", channel, block) > 0) {
        builder.warn(
            "{} does not begin on a sample, so its times may be off by up to {} ms.",
            Fields.quote(name),
            1000 / rateHz);
      }
      Limit.checkChannel(workspace.file(), rateHz, startsS[block] * rateHz + (double) count);
      // Only an export as 16-bit numbers has a scale.
      var scale =
          new Calibration(
              -number("scaleoffset", channel, block), number("scaleunits", channel, block));
      Signal samples = data.channel(0, rateHz, scale.isUsable() ? scale : Calibration.NONE);
      long at = Math.max(end, Math.round(startsS[block] * rateHz));
      pieces.add(new Piece(at, samples, (long) firsts.get(channel, block) - 1, count));
      end = at + count;
    }
    builder.addChannel(name, Role.NONE, unit, JoinedSignal.of(rateHz, end, pieces));
  }

  /** A channel's samples in a block. One that was not recorded there begins at −1. */
  private long count(int channel, int block) {
    double first = firsts.get(channel, block);
    double last = number("dataend", channel, block);
    if (first < 1 || last < first) return 0;
    if (!(first <= last
        && last <= (double) data.length()
        && number("samplerate", channel, block) > 0)) {
      throw InputException.in(
          workspace.file(),
          "its datastart, dataend or samplerate is wrong for channel {}, block {}",
          channel + 1,
          block + 1);
    }
    return (long) last - (long) first + 1;
  }

  private double number(String variable, int row, int column) {
    Matrix matrix = workspace.matrices().get(variable);
    return matrix == null ? Double.NaN : matrix.get(row, column);
  }

  /** From a row or a column with a number for each block. */
  private double ofBlock(String variable, int block) {
    Matrix vector = workspace.matrices().get(variable);
    return vector == null ? Double.NaN : vector.channel(0).read(block, 1)[0];
  }

  /** A line of a text, counted from 1; empty if there is none. */
  private String line(String variable, double number) {
    List<String> lines = workspace.texts().getOrDefault(variable, List.of());
    return number >= 1 && number <= lines.size() ? lines.get((int) number - 1) : "";
  }
}
