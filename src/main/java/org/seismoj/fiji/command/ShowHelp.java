package org.seismoj.fiji.command;

import ij.IJ;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.base.Version;
import org.seismoj.fiji.bridge.HelpPage;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.fiji.session.Screen;
import org.seismoj.settings.Values;

/** Shows the help, or prints its first paragraphs where there are no windows. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Help",
    description =
        "Tells how to start and how to cite SeismoJ, and lists every command with its keys.")
public final class ShowHelp extends ScgCommand {
  private static final List<String> PARAGRAPHS =
      List.of(
          "Seismocardiography for Fiji: averaged beats, fiducial points and cardiac indices from a sensor on the chest, with or without an ECG.",
          "SeismoJ is for research. It is not a medical device, and must not be used to diagnose or treat anyone.",
          "To start, run SCG Open Sample and then SCG Analyze, or go down the menu step by step. Plugins > Macros > Record writes each step and each correction into a macro.",
          "To cite it, give \"SeismoJ: seismocardiography for Fiji, version "
              + Version.CURRENT
              + "\" and, if you chose a published method, its paper. SCG Export Results writes report.html, whose methods paragraph has the settings and references for a manuscript.");

  public ShowHelp() {
    super(List.of());
  }

  @Override
  protected void execute(Values values) {
    String title = "SeismoJ " + Version.CURRENT;
    if (Screen.hasWindows()) {
      HelpPage.showAll(title, PARAGRAPHS);
    } else {
      IJ.log(title + "\n" + String.join("\n", PARAGRAPHS));
    }
  }
}
