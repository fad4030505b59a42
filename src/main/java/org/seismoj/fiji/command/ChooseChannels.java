package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.settings.Option;
import org.seismoj.settings.Values;

/** Changes what is analysed of an open recording. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Choose Channels...",
    description =
        "Changes the open recording's channels, their units and signs, or the stretch that is analysed. Its windows follow.")
public final class ChooseChannels extends SessionCommand {
  public ChooseChannels() {
    super(List.of(), Option.Group.CHANNELS);
  }

  /** Its keys are all settings, which every command applies. */
  @Override
  void execute(Session session, Values values) {}
}
