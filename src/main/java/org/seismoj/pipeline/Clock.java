package org.seismoj.pipeline;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.DayNight;
import org.seismoj.base.Message;
import org.seismoj.io.Diary;
import org.seismoj.recording.Recording;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;

/**
 * A recording's place on the clock.
 *
 * @param start the clock time of time 0; null if neither the file nor the user tells it
 */
public record Clock(@Nullable LocalDateTime start, DayNight dayNight, List<Message> warnings) {
  /**
   * The start as the option {@code start} takes it, without a date if none is known; else empty.
   */
  public String startText() {
    if (start == null) return "";
    return start.toLocalDate().equals(LocalDate.EPOCH)
        ? start.toLocalTime().toString()
        : start.toString();
  }

  static Clock of(Recording recording, Settings settings) {
    LocalDateTime start = start(recording.start(), settings);
    Optional<Path> file = settings.find(Options.DIARY);
    if (file.isPresent()) {
      Diary diary = Diary.read(file.get(), start, recording.durationS());
      List<Message> warnings = diary.warnings().stream().map(Message.Kind.DIARY::warning).toList();
      return new Clock(start, DayNight.of(diary.nights()), warnings);
    }
    Message unused =
        Message.Kind.UNUSED_OPTION.warning("night was not used: the file has no clock time.");
    return new Clock(
        start,
        DayNight.of(settings.get(Options.NIGHT), start, recording.durationS()),
        start == null && settings.isGiven(Options.NIGHT)
            ? List.of(unused.withRemedy("Give start."))
            : List.of());
  }

  /** The user's start, on the file's date if it has none; else the file's. */
  static @Nullable LocalDateTime start(@Nullable LocalDateTime stored, Settings settings) {
    LocalDateTime given = settings.find(Options.START).orElse(null);
    if (given == null) return stored;
    return stored != null && given.toLocalDate().equals(LocalDate.EPOCH)
        ? stored.with(given.toLocalTime())
        : given;
  }
}
