package org.seismoj.io.binary;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Mappings of files that can be ended at once. Java has a way for that from version 22, and before
 * it only an unsupported one, after which a read crashes the process. {@link SampleStorage} sees to
 * it that none comes.
 */
final class Mappings {
  private static final boolean HAS_ARENAS = Runtime.version().feature() >= 22;
  private static final String ARENA = "java.lang.foreign.Arena";

  private final List<ByteBuffer> buffers = new ArrayList<>();
  private @Nullable AutoCloseable arena;
  private Cleaner.@Nullable Cleanable closing;

  /** Its thread starts only when it is needed. */
  private static final class Cleaners {
    static final Cleaner SHARED = Cleaner.create();
  }

  synchronized ByteBuffer map(FileChannel file, long from, long length) throws IOException {
    if (!HAS_ARENAS) {
      ByteBuffer buffer = file.map(MapMode.READ_ONLY, from, length);
      buffers.add(buffer);
      return buffer;
    }
    try {
      Class<?> type = Class.forName(ARENA);
      if (arena == null) {
        AutoCloseable opened = (AutoCloseable) type.getMethod("ofShared").invoke(null);
        // Unlike a buffer of its own, an arena is not ended by the garbage collector.
        closing = Cleaners.SHARED.register(this, () -> quietly(opened));
        arena = opened;
      }
      var map = FileChannel.class.getMethod("map", MapMode.class, long.class, long.class, type);
      Object segment = map.invoke(file, MapMode.READ_ONLY, from, length, arena);
      return (ByteBuffer) map.getReturnType().getMethod("asByteBuffer").invoke(segment);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
    }
  }

  synchronized void unmap() {
    if (closing != null) closing.clean();
    for (ByteBuffer buffer : buffers) quietly(() -> unmap(buffer));
    buffers.clear();
  }

  private static void unmap(ByteBuffer buffer) throws ReflectiveOperationException {
    Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
    unsafe.setAccessible(true);
    unsafe.getType().getMethod("invokeCleaner", ByteBuffer.class).invoke(unsafe.get(null), buffer);
  }

  private static void quietly(AutoCloseable ending) {
    try {
      ending.close();
    } catch (Exception barred) {
      // The mapping then stays, which harms no result.
    }
  }
}
