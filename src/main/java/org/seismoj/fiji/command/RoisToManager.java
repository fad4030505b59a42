package org.seismoj.fiji.command;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.base.InputException;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.fiji.session.Screen;
import org.seismoj.settings.Values;

/** Copies the overlay of the active image. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG ROIs to Manager",
    description =
        "Copies the named ROIs of the active window, such as the averaged beat's points or the beat image's tracks, to the ROI Manager.")
public final class RoisToManager extends ScgCommand {
  public RoisToManager() {
    super(List.of());
  }

  @Override
  protected void execute(Values values) {
    List<Roi> rois =
        Optional.ofNullable(WindowManager.getCurrentImage()).map(ImagePlus::getOverlay).stream()
            .flatMap(overlay -> Stream.of(overlay.duplicate().toArray()))
            .filter(roi -> roi.getName() != null)
            .toList();
    if (rois.isEmpty()) {
      throw new InputException(
          "the active window has no ROIs; run SCG Detect Fiducials... or SCG Beat Image... first");
    }
    if (!Screen.hasDisplay()) {
      Notices.log(
          "Without a display, ImageJ has no ROI Manager; the Overlay functions read the ROIs.");
      return;
    }
    RoiManager manager =
        Optional.ofNullable(RoiManager.getInstance2()).orElseGet(RoiManager::getRoiManager);
    rois.forEach(roi -> manager.add((ImagePlus) null, roi, -1));
  }
}
