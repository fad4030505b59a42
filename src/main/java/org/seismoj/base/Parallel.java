package org.seismoj.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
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
    var next = new AtomicInteger();
    var done = new AtomicInteger();
    var failure = new AtomicReference<@Nullable Throwable>();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < count && failure.get() == null;
                i = next.getAndIncrement()) {
              work.accept(i);
              progress.update(stage, done.incrementAndGet() / (double) count);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    int workers = Math.min(count, Runtime.getRuntime().availableProcessors());
    var others = new ArrayList<java.util.concurrent.ForkJoinTask<?>>();
    for (int i = 1; i < workers; i++) {
      others.add(java.util.concurrent.ForkJoinTask.adapt(worker).fork());
    }
    worker.run();
    for (var other : others) {
      if (!other.tryUnfork()) other.join();
    }
    if (failure.get() instanceof RuntimeException e) throw e;
    if (failure.get() instanceof Error e) throw e;
  }

  /** Like {@link #forEach}, and returns the pieces' results in order. */
  public static <T> List<T> map(String stage, int count, Progress progress, IntFunction<T> work) {
    var results = new AtomicReferenceArray<T>(count);
    forEach(stage, count, progress, i -> results.set(i, work.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
