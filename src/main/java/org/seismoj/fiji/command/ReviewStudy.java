package org.seismoj.fiji.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.bridge.Prompt;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.fiji.session.MacroCall;
import org.seismoj.fiji.view.review.ReviewView;
import org.seismoj.io.RecordingFiles;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;
import org.seismoj.study.Study;

/** Opens the review of a {@link Study}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Review Study...",
    description =
        "Shows a study's recordings one after another, the doubtful first, to accept, reject or correct each. Every change is saved at once, where the study reads it.")
public final class ReviewStudy extends ScgCommand {
  private static final Option<String> RECORDING =
      Option.of(
              "recording",
              "Recording",
              ValueType.text(name -> name),
              "The one to show, by its name in the summary; the commands that follow act on it. Default: the first without a verdict.")
          .orElse("")
          .in(Option.Group.MACRO);

  public ReviewStudy() {
    super(List.of(RunStudy.MANIFEST, RunStudy.OUT, RECORDING));
  }

  @Override
  protected void execute(Values values) {
    open(values.get(RunStudy.MANIFEST), values.get(RunStudy.OUT), values.find(RECORDING));
  }

  @Override
  protected Prompt prompt(Map<String, String> entered) {
    return RunStudy.promptFor(entered);
  }

  /** The study has the options of its last run. A review of it that is open already is reused. */
  private void open(Path manifest, Path out, Optional<String> recording) {
    MacroCall call =
        MacroCall.of(label())
            .with(RunStudy.MANIFEST.key(), manifest.toAbsolutePath().normalize().toString())
            .with(RunStudy.OUT.key(), out.toAbsolutePath().normalize().toString());
    ReviewView.all().stream()
        .filter(open -> open.call().equals(call))
        .findFirst()
        .orElseGet(
            () ->
                new ReviewView(
                    nameOf(manifest), Study.of(manifest, Study.lastOptions(out), out), out, call))
        .goTo(recording);
  }

  /** A manifest that is called just that has its folder's name. */
  private static String nameOf(Path manifest) {
    String name = RecordingFiles.nameOf(manifest);
    Path folder = manifest.toAbsolutePath().normalize().getParent();
    return name.equalsIgnoreCase("manifest") && folder != null
        ? RecordingFiles.nameOf(folder)
        : name;
  }
}
