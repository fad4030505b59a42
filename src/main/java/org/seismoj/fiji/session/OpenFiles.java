package org.seismoj.fiji.session;

import ij.ImageListener;
import ij.ImagePlus;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.seismoj.recording.Recording;

/** Closes the recordings of sessions whose last image is gone, so that their files are free. */
final class OpenFiles implements ImageListener {
  /** Weak, since a recording that nothing refers to lets go of its files by itself. */
  private static final Map<Session, Set<Recording>> HELD = new WeakHashMap<>();

  static {
    ImagePlus.addImageListener(new OpenFiles());
  }

  private OpenFiles() {}

  /** Notes a recording of a session; one that is read again with other options is another. */
  static synchronized void hold(Session session, Recording recording) {
    HELD.computeIfAbsent(session, unused -> Collections.newSetFromMap(new WeakHashMap<>()))
        .add(recording);
  }

  /**
   * ImageJ tells nobody when an image of batch mode is closed, so opening a session calls this too.
   */
  static synchronized void closeUnused() {
    HELD.entrySet()
        .removeIf(
            held -> {
              boolean unused = held.getKey().isAbandoned();
              if (unused) held.getValue().forEach(Recording::close);
              return unused;
            });
  }

  @Override
  public void imageClosed(ImagePlus image) {
    closeUnused();
  }

  @Override
  public void imageOpened(ImagePlus image) {}

  @Override
  public void imageUpdated(ImagePlus image) {}
}
