package org.seismoj.fiji.session;

import ij.WindowManager;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.InputException;

/** Finds the open recordings among ImageJ's images, also in batch mode and without a display. */
public final class Sessions {
  private Sessions() {}

  /** The open sessions, oldest first. */
  public static List<Session> all() {
    return Screen.images().stream()
        .flatMap(image -> Session.of(image).stream())
        .distinct()
        .toList();
  }

  /** The session of the active image or, where that has none, the only one that is open. */
  public static Optional<Session> findActive() {
    return Session.of(WindowManager.getCurrentImage())
        .or(() -> Optional.of(all()).filter(all -> all.size() == 1).map(all -> all.get(0)));
  }

  /**
   * Like {@link #findActive}.
   *
   * @throws InputException if there is none
   */
  public static Session active() {
    return findActive()
        .orElseThrow(
            () ->
                new InputException(
                    all().isEmpty()
                        ? "no recording is open; run SCG Open Recording... or SCG Open Sample first"
                        : "several recordings are open; select a window of the one that is meant"));
  }
}
