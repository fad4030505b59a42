package org.seismoj.pipeline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the results of one analysis's stages. A stage whose reads would give what they gave in a
 * related analysis is taken over, so that moving a point in a day's recording does not look for its
 * R peaks again.
 */
final class Pipeline {
  /** A stage's result, and what each of its reads gave, in their order. */
  private record Result(Object value, Map<Function<Analysis, ?>, Object> reads) {}

  private final Map<Stage<?>, AtomicReference<@Nullable Result>> own = new ConcurrentHashMap<>();
  private final Map<Stage<?>, Result> latest;

  Pipeline() {
    this(new ConcurrentHashMap<>());
  }

  private Pipeline(Map<Stage<?>, Result> latest) {
    this.latest = latest;
  }

  /** The pipeline of another analysis of the same source. */
  Pipeline related() {
    return new Pipeline(latest);
  }

  /** Computes once. After a failure or a cancellation, the next call tries again. */
  @SuppressWarnings("unchecked") // A stage's result is kept under that stage.
  <T> T get(Stage<T> stage, Analysis analysis) {
    AtomicReference<@Nullable Result> slot =
        own.computeIfAbsent(stage, s -> new AtomicReference<>());
    synchronized (slot) {
      Result result = slot.get();
      if (result == null) {
        result = latest.get(stage);
        if (result == null || !holds(result, analysis)) result = compute(stage, analysis);
        latest.put(stage, result);
        slot.set(result);
      }
      return (T) result.value;
    }
  }

  private static boolean holds(Result result, Analysis analysis) {
    return result.reads.entrySet().stream()
        .allMatch(read -> read.getValue().equals(read.getKey().apply(analysis)));
  }

  private static Result compute(Stage<?> stage, Analysis analysis) {
    Map<Function<Analysis, ?>, Object> reads = Collections.synchronizedMap(new LinkedHashMap<>());
    var done = new AtomicBoolean();
    Object value =
        stage.compute(
            analysis.watchedBy(
                (read, found) -> {
                  if (done.get()) {
                    throw new IllegalStateException("A stage's result has kept its analysis");
                  }
                  reads.putIfAbsent(read, found);
                }));
    done.set(true);
    return new Result(value, new LinkedHashMap<>(reads));
  }
}
