package org.seismoj.fiji;

import java.io.File;
import org.scijava.Priority;
import org.scijava.io.AbstractIOPlugin;
import org.scijava.io.IOPlugin;
import org.scijava.io.location.FileLocation;
import org.scijava.io.location.Location;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.command.Drops;

/**
 * Opens a recording that is dropped onto Fiji. Being eager, it is asked ahead of ImageJ's readers;
 * its low priority leaves tables to SciJava's reader where a script asks for one.
 */
@Plugin(type = IOPlugin.class, priority = Priority.LOW, attrs = @Attr(name = "eager"))
public final class RecordingOpener extends AbstractIOPlugin<Boolean> {
  @Override
  public Class<Boolean> getDataType() {
    return Boolean.class;
  }

  @Override
  public boolean supportsOpen(Location source) {
    return SeismoJPlugIn.isJavaNewEnough()
        && source instanceof FileLocation
        && Drops.isRecording(((FileLocation) source).getFile().toPath());
  }

  /** Shows the recording itself; the result only tells Fiji that the file was dealt with. */
  @Override
  public Boolean open(Location source) {
    File file = ((FileLocation) source).getFile();
    Drops.open(file.toPath());
    return true;
  }
}
