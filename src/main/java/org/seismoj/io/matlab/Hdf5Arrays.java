package org.seismoj.io.matlab;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.CompactDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV3;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.io.binary.Spool;

/** Makes a {@link Matrix} of an HDF5 dataset, without ever holding all of it in the heap. */
record Hdf5Arrays(Path file, Bytes bytes, RecordingBuilder builder) {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int CHECKSUM = 3;

  /**
   * The dataset must have two dimensions, which HDF5 lists in the other order. References are read
   * as numbers.
   */
  Matrix read(String path, Dataset dataset) throws IOException {
    DataType type = dataset.getDataType();
    ByteOrder order =
        type instanceof OrderedDataType ordered ? ordered.getByteOrder() : ByteOrder.LITTLE_ENDIAN;
    long rows = dataset.getDimensions()[1];
    long columns = dataset.getDimensions()[0];
    if (dataset instanceof ContiguousDataset whole) {
      long origin = Hdf5Storage.BASE + whole.getDataAddress();
      if (origin < Hdf5Storage.BASE) throw new EOFException();
      return Matrix.byColumns(path, rows, columns, bytes.inOrder(order), origin, codingOf(type));
    }
    if (dataset instanceof CompactDataset compact) {
      ByteBuffer data = compact.getDataBuffer();
      Spool spool = builder.spool();
      spool.add(data.array(), data.arrayOffset() + data.position(), data.remaining());
      return Matrix.byColumns(
          path, rows, columns, spool.finish().inOrder(order), 0, codingOf(type));
    }
    if (!(dataset instanceof ChunkedDatasetV3 chunked)) throw unusual();
    return new Matrix(
        path, rows, columns, interleaved(chunked).inOrder(order), 0, codingOf(type), true);
  }

  private Coding codingOf(DataType type) {
    int bits = 8 * type.getSize();
    if (type instanceof FloatingPoint && (bits == 32 || bits == 64)) {
      return bits == 32 ? Coding.FLOAT : Coding.DOUBLE;
    }
    if (bits == 64) return Coding.INT64;
    if (!(type instanceof FixedPoint whole) || (bits != 8 && bits != 16 && bits != 32)) {
      throw unusual();
    }
    return Coding.valueOf((whole.isSigned() ? "INT" : "UINT") + bits);
  }

  /** Goes along the longer side, with all the chunks that lie across it at a time. */
  private Bytes interleaved(ChunkedDatasetV3 dataset) throws IOException {
    int[] size = dataset.getDimensions();
    int[] chunk = dataset.getChunkDimensions();
    int along = size[1] >= size[0] ? 1 : 0;
    int channels = size[1 - along];
    int across = chunk[1 - along];
    int width = codingOf(dataset.getDataType()).bits() / 8;
    if (chunk.length != 2 || Math.min(chunk[0], chunk[1]) < 1) throw new EOFException();
    Limit.HDF5_BLOCK_BYTES.check(
        file, (double) chunk[along] * (channels + (double) across) * width);
    builder.countUnpacked((long) size[0] * size[1] * width);
    Spool spool = builder.spool();
    for (long from = 0; from < size[along]; from += chunk[along]) {
      builder.progress().update("Unpacking", (double) from / size[along]);
      var chunks = new ArrayList<byte[]>();
      for (int first = 0; first < channels; first += across) {
        int[] corner = along == 1 ? new int[] {first, (int) from} : new int[] {(int) from, first};
        chunks.add(unpacked(dataset, corner, chunk[0] * chunk[1] * width));
      }
      int count = (int) Math.min(chunk[along], size[along] - from);
      if (channels == 1 && across == 1) {
        spool.add(chunks.get(0), 0, count * width);
        continue;
      }
      for (int i = 0; i < count; i++) {
        for (int channel = 0; channel < channels; channel++) {
          int inChunk =
              along == 1 ? channel % across * chunk[1] + i : i * across + channel % across;
          spool.add(chunks.get(channel / across), inChunk * width, width);
        }
      }
    }
    return spool.finish();
  }

  /** jHDF's own unpacking would go on for as long as the packed data do. */
  private byte[] unpacked(ChunkedDatasetV3 dataset, int[] corner, int size) throws IOException {
    byte[] data = dataset.getRawChunkBuffer(corner).array();
    List<FilterInfo> filters =
        dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
            .flatMap(message -> message.getFilters().stream())
            .toList();
    for (int i = filters.size() - 1; i >= 0; i--) {
      switch (filters.get(i).getId()) {
        case DEFLATE -> {
          try (InputStream in = Bytes.of(data).inflating(0)) {
            data = in.readNBytes(size + Integer.BYTES);
          }
        }
        case SHUFFLE ->
            data =
                new ByteShuffleFilter().decode(data, new int[] {dataset.getDataType().getSize()});
        case CHECKSUM -> data = Arrays.copyOf(data, data.length - Integer.BYTES);
        default -> throw unusual();
      }
    }
    if (data.length != size) throw new EOFException();
    return data;
  }

  private InputException unusual() {
    return InputException.in(
        file, "stores numbers in a way that MATLAB does not; load it there and save it again");
  }
}
