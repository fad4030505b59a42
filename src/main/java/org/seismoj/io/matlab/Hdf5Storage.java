package org.seismoj.io.matlab;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.storage.HdfBackingStorage;
import java.io.EOFException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Limit;

/**
 * Gives jHDF the bytes of a file. Its own ways allocate what a header claims, keep the file mapped,
 * or end at 2 GB.
 */
final class Hdf5Storage implements HdfBackingStorage {
  /** HDF5 begins after MATLAB's own header, and counts its addresses from there. */
  static final int BASE = 512;

  private static final int SUPERBLOCK_BYTES = 128;

  private final Path file;
  private final Bytes bytes;
  private final Superblock superblock;
  private long blocks;
  private long copied;

  private Hdf5Storage(Path file, Bytes bytes) throws EOFException {
    this.file = file;
    this.bytes = bytes;
    superblock = Superblock.readSuperblock(bytes.header(0, BASE + SUPERBLOCK_BYTES).position(BASE));
  }

  static HdfFile open(Path file, Bytes bytes) throws EOFException {
    try {
      // The jar holds the one version of jHDF that this runs with.
      Constructor<HdfFile> opening = HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
      opening.setAccessible(true);
      return opening.newInstance(new Hdf5Storage(file, bytes));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Blocks are counted, since those of a damaged file may point at each other without end. */
  @Override
  public ByteBuffer mapNoOffset(long address, long length) {
    try {
      bytes.require(address, length);
      Limit.HDF5_BLOCKS.check(file, (double) ++blocks);
      Limit.HDF5_BLOCK_BYTES.check(file, (double) length);
      copied += length;
      Limit.HDF5_BLOCK_BYTES.check(file, (double) (copied - bytes.size()));
      return bytes.header(address, (int) length);
    } catch (EOFException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public ByteBuffer map(long address, long length) {
    return mapNoOffset(BASE + address, length);
  }

  @Override
  public ByteBuffer readBufferFromAddress(long address, int length) {
    return map(address, length);
  }

  @Override
  public long getUserBlockSize() {
    return BASE;
  }

  @Override
  public Superblock getSuperblock() {
    return superblock;
  }

  @Override
  public FileChannel getFileChannel() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getSizeOfOffsets() {
    return superblock.getSizeOfOffsets();
  }

  @Override
  public int getSizeOfLengths() {
    return superblock.getSizeOfLengths();
  }

  @Override
  public long size() {
    return bytes.size();
  }

  @Override
  public boolean inMemory() {
    return true;
  }

  @Override
  public void close() {}
}
