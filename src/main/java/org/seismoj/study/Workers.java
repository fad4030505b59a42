package org.seismoj.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.seismoj.io.RecordingFiles;

/** Runs recordings side by side, as far as the cores and the heap allow. */
final class Workers {
  private static final int MB = 1 << 20;

  /** What a short recording needs, with its figures. */
  private static final int LEAST_MB = 48;

  /** What the stages of a short recording keep. */
  private static final int KEPT_MB = 4;

  /** How much a packed table grows, at a guess. */
  private static final int UNPACKED_TIMES = 5;

  private final int budgetMb =
      (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / MB * 2 / 3);
  private final Semaphore freeMb = new Semaphore(budgetMb, true);

  /**
   * The memory for a group's recording at work.
   *
   * @param keepsAll whether it allows for all the group's analyses; else for an example beside it
   */
  record Need(int mb, boolean keepsAll) {}

  Need needOf(List<Job> group) {
    LongSummaryStatistics sizesMb =
        group.stream().mapToLong(job -> bytes(job.file()) / MB).summaryStatistics();
    long allMb = sizesMb.getSum() + KEPT_MB * (group.size() - 1L);
    boolean keepsAll =
        group.size() == 1 || allMb <= budgetMb / 2 / Runtime.getRuntime().availableProcessors();
    return new Need(
        (int) Math.min(budgetMb, LEAST_MB + (keepsAll ? allMb : 2 * sizesMb.getMax())), keepsAll);
  }

  /** A job that runs out of memory beside others gets a second try, alone. */
  Outcome run(Job job, Need need, Supplier<Outcome> work) {
    String lack =
        job.file().getFileName()
            + ": needs more than the "
            + Runtime.getRuntime().maxMemory() / MB
            + " MB of memory that Java was given";
    return within(need.mb, work).or(() -> within(budgetMb, work)).orElse(Outcome.failed(job, lack));
  }

  private Optional<Outcome> within(int mb, Supplier<Outcome> work) {
    freeMb.acquireUninterruptibly(mb);
    try {
      return Optional.of(work.get());
    } catch (OutOfMemoryError e) {
      return Optional.empty();
    } finally {
      freeMb.release(mb);
    }
  }

  /** A recording's size on disk, which its analysis does not exceed in memory by much. */
  private static long bytes(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    try (Stream<Path> files = Files.walk(RecordingFiles.placeOf(file), 1)) {
      long size = files.mapToLong(path -> path.toFile().length()).sum();
      if (name.endsWith(".hea")) {
        size += file.resolveSibling(RecordingFiles.nameOf(file) + ".dat").toFile().length();
      }
      return name.endsWith(".gz") || name.endsWith(".zip") ? UNPACKED_TIMES * size : size;
    } catch (IOException | UncheckedIOException e) {
      return 0; // Opening it will say what is wrong.
    }
  }
}
