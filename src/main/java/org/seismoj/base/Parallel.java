package org.seismoj.base;

import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Loops over independent pieces of work on all cores. */
public final class Parallel {
  private Parallel() {}

  /**
   * Runs {@code work} for 0 to {@code count - 1}, roughly in order, and reports each piece done.
   * After a failure no new piece starts, and the first failure is thrown as it is.
   */
  public static void forEach(String stage, int count, Progress progress, IntConsumer work) {
    var done = new AtomicInteger();
    run(
        count,
        Parallel::inPool,
        i -> {
          work.accept(i);
          progress.update(stage, done.incrementAndGet() / (double) count);
        });
  }

  /** Works on the items from {@code from} up to {@code to}. */
  @FunctionalInterface
  public interface Block {
    void work(int from, int to);
  }

  /** Like {@link #forEach}, for small items, of which a piece has {@code size}. */
  public static void inBlocks(String stage, int count, int size, Progress progress, Block block) {
    int blocks = (count + size - 1) / size;
    forEach(stage, blocks, progress, i -> block.work(i * size, Math.min(count, (i + 1) * size)));
  }

  /** Like {@link #forEach}, and returns the pieces' results in order. */
  public static <T> List<T> map(String stage, int count, Progress progress, IntFunction<T> work) {
    var results = new AtomicReferenceArray<T>(count);
    forEach(stage, count, progress, i -> results.set(i, work.apply(i)));
    return listOf(results);
  }

  /**
   * Like {@link #map}, for long pieces that wait for one another. In the shared pool, a thread that
   * waits for a loop within its piece could start another piece, and then wait for itself.
   */
  public static <T> List<T> mapOnOwnThreads(int count, IntFunction<T> work) {
    var results = new AtomicReferenceArray<T>(count);
    run(count, Parallel::onOwnThread, i -> results.set(i, work.apply(i)));
    return listOf(results);
  }

  /** {@code start} sets a worker going, and returns what waits for it to end. */
  private static void run(int count, UnaryOperator<Runnable> start, IntConsumer work) {
    var next = new AtomicInteger();
    var failure = new AtomicReference<@Nullable Throwable>();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < count && failure.get() == null;
                i = next.getAndIncrement()) {
              work.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    var waits = new ArrayDeque<Runnable>();
    for (int i = 1; i < Math.min(count, Runtime.getRuntime().availableProcessors()); i++) {
      waits.push(start.apply(worker));
    }
    worker.run();
    waits.forEach(Runnable::run);
    if (failure.get() instanceof RuntimeException e) throw e;
    if (failure.get() instanceof Error e) throw e;
  }

  /** A worker that has not started by the time that all is done is not waited for. */
  private static Runnable inPool(Runnable worker) {
    var claimed = new java.util.concurrent.atomic.AtomicBoolean();
    var ended = new CompletableFuture<Boolean>();
    ForkJoinTask<?> task =
        ForkJoinTask.adapt(
                () -> {
                  if (claimed.getAndSet(true)) return;
                  worker.run();
                  ended.complete(true);
                })
            .fork();
    return () -> {
      if (claimed.getAndSet(true)) {
        ended.join();
      } else {
        task.tryUnfork();
      }
    };
  }

  private static Runnable onOwnThread(Runnable worker) {
    return CompletableFuture.runAsync(worker, task -> new Thread(task, "SeismoJ worker").start())
        ::join;
  }

  private static <T> List<T> listOf(AtomicReferenceArray<T> results) {
    return IntStream.range(0, results.length()).mapToObj(results::get).toList();
  }
}
