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

  /**
   * The session of the active image or, where that has none, the only one that is open.
   *
   * @throws InputException if there is none
   */
  public static Session active() {
    Optional<Session> ofImage = Session.of(WindowManager.getCurrentImage());
    if (ofImage.isPresent()) return ofImage.get();
    List<Session> all = all();
    if (all.size() == 1) return all.get(0);
    throw new InputException(
        all.isEmpty()
            ? "no recording is open; run SCG Open Recording... or SCG Open Sample first"
            : "several recordings are open; select a window of the one that is meant");
  }
}
