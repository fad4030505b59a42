package org.seismoj.fiji.command;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.List;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.seismoj.api.Result;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.pipeline.Analysis;
import org.seismoj.settings.Option;

/** A command that opens a recording or acts on one, with the outputs that all of them have. */
abstract class RecordingCommand extends ScgCommand {
  @Parameter(type = ItemIO.OUTPUT, description = "The recording's analysis after the command.")
  Result result;

  @Parameter(type = ItemIO.OUTPUT, description = "The active image after the command.")
  ImagePlus image;

  RecordingCommand(List<Option<?>> own, Option.Group... groups) {
    super(own, groups);
  }

  /** Starts a session, and shows its window. */
  final void start(Analysis analysis) {
    var session = new Session(analysis);
    Views.recording(session, Step.RAW);
    Notices.warn(analysis, analysis.sensors().warnings());
    setOutputs(session);
  }

  final void setOutputs(Session session) {
    result = new Result(session.analysis());
    image = WindowManager.getCurrentImage();
  }
}
