package org.seismoj.io.matlab;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import org.seismoj.base.InputException;
import org.seismoj.io.RecordingFiles;
import org.seismoj.io.binary.BinaryReader;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.io.table.NumberTable;
import org.seismoj.io.wfdb.WfdbReader;
import org.seismoj.recording.Recording;

/** Reads a MATLAB file: first its variables, by the file's level, then the recording among them. */
public final class MatReader extends BinaryReader {
  /** Where the header has its version, and then two letters that tell the byte order. */
  private static final int VERSION_AT = 124;

  @Override
  public Format format() {
    return new Format("MATLAB", ".mat");
  }

  @Override
  public boolean recognises(Path path) throws IOException {
    String start = beginningOf(path, Level5.HEADER_BYTES);
    return level5Order(start).or(() -> level4Order(start)).isPresent();
  }

  @Override
  protected Recording read(Path path, RecordingBuilder builder) throws IOException {
    // PhysioNet's files have their names, gains and rate in a WFDB header.
    Optional<Path> header = builder.folder().find(RecordingFiles.nameOf(path) + ".hea");
    if (header.isPresent()
        && RecordingFiles.partsOf(header.get()).contains(path.toAbsolutePath())) {
      return new WfdbReader().read(header.get(), builder.options(), builder.progress());
    }
    Workspace workspace = variablesOf(path, builder);
    if (LabChartBlocks.areIn(workspace)) return new LabChartBlocks(workspace, builder).read();
    List<NumberTable> tables = new VariableChoice(workspace, builder.options(), builder).tables();
    Recording read = NumberTable.read(path, tables, builder.options(), builder.progress());
    return read.withChannels(read.channels(), builder.warnings());
  }

  private static Workspace variablesOf(Path path, RecordingBuilder builder) throws IOException {
    String start = beginningOf(path, Level5.HEADER_BYTES);
    Optional<ByteOrder> modern = level5Order(start);
    ByteOrder order =
        modern
            .or(() -> level4Order(start))
            .orElseThrow(
                () ->
                    InputException.in(
                        path,
                        "does not begin as a MATLAB file; if it is text, give it the ending .txt"));
    Bytes bytes = builder.bytes(path);
    var workspace = new Workspace(path);
    try {
      if (modern.isEmpty()) {
        Level4.read(bytes.inOrder(order), workspace);
      } else if (bytes.inOrder(order).int16(VERSION_AT) == 0x200) {
        Level73.read(bytes, workspace, builder);
      } else {
        new Level5(workspace, builder).read(bytes.inOrder(order), order);
      }
    } catch (EOFException | ZipException damage) {
      if (workspace.matrices().values().stream().noneMatch(VariableChoice::isSignal)) throw damage;
      builder.warn(
          "The file is damaged or cut off; only the variables before the damage were read.");
    }
    return workspace;
  }

  private static Optional<ByteOrder> level5Order(String start) {
    if (start.startsWith("\0\1IM", VERSION_AT) || start.startsWith("\0\2IM", VERSION_AT)) {
      return Optional.of(ByteOrder.LITTLE_ENDIAN);
    }
    return Optional.of(ByteOrder.BIG_ENDIAN).filter(big -> start.matches("(?s).{124}[\1\2]\0MI"));
  }

  private static Optional<ByteOrder> level4Order(String start) {
    return Level4.orderOf(start.getBytes(StandardCharsets.ISO_8859_1));
  }
}
