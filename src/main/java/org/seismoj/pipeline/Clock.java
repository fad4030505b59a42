package org.seismoj.pipeline;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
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
    return settings
        .find(Options.DIARY)
        .map(file -> Diary.read(file, start, recording.durationS()))
        .map(
            diary ->
                new Clock(
                    start,
                    DayNight.of(diary.nights()),
                    diary.warnings().stream().map(Message.Kind.DIARY::warning).toList()))
        .orElseGet(() -> byHours(start, settings, recording.durationS()));
  }

  private static Clock byHours(@Nullable LocalDateTime start, Settings settings, double durationS) {
    boolean unused = start == null && settings.isGiven(Options.NIGHT);
    return new Clock(
        start,
        DayNight.of(settings.get(Options.NIGHT), start, durationS),
        unused
            ? List.of(
                Message.Kind.UNUSED_OPTION
                    .warning("night was not used: the file has no clock time.")
                    .withRemedy("Give start."))
            : List.of());
  }

  /** The user's start, on the file's date if it has none; else the file's. */
  private static @Nullable LocalDateTime start(@Nullable LocalDateTime stored, Settings settings) {
    LocalDateTime given = settings.find(Options.START).orElse(null);
    if (given == null) return stored;
    return stored != null && given.toLocalDate().equals(LocalDate.EPOCH)
        ? stored.with(given.toLocalTime())
        : given;
  }
}
