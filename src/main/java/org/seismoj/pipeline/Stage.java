package org.seismoj.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A step of the pipeline, computed when it is first asked for, and once. */
final class Stage<T> {
  private final List<?> inputs;
  private @Nullable Supplier<T> work;
  private @Nullable T result;

  private Stage(List<?> inputs, Supplier<T> work) {
    this.inputs = inputs;
    this.work = work;
  }

  /**
   * The earlier analysis's stage if its inputs are equal, else a new one.
   *
   * @param inputs all that the result depends on: settings, edits and other stages
   */
  static <T> Stage<T> of(Optional<Stage<T>> earlier, Supplier<T> work, Object... inputs) {
    List<Object> key = List.of(inputs);
    return earlier
        .filter(stage -> stage.inputs.equals(key))
        .orElseGet(() -> new Stage<>(key, work));
  }

  /** The result. After a failure or a cancellation, the next call tries again. */
  synchronized T get() {
    if (result == null) {
      result = Objects.requireNonNull(work).get();
      work = null; // It holds on to the analysis that made it.
    }
    return result;
  }
}
