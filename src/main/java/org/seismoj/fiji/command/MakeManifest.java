package org.seismoj.fiji.command;

import ij.io.OpenDialog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.fiji.bridge.ManifestDialog;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Work;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;
import org.seismoj.study.ManifestDraft;

/** Writes a {@link ManifestDraft}, which a person first gets to edit. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Make Manifest...",
    description =
        "Lists a folder's recordings in its manifest.csv, with subject and condition guessed from the names. A dialog shows them for editing; a macro writes the guess, and never over another manifest.")
public final class MakeManifest extends ScgCommand {
  private static final Option<Path> FOLDER =
      Option.of(
          "folder",
          "Folder of recordings",
          ValueType.path(ValueType.Kind.PATH),
          "Its subfolders are searched too.");

  public MakeManifest() {
    super(List.of(FOLDER));
  }

  @Override
  protected void execute(Values values) {
    Path chosen = values.get(FOLDER).toAbsolutePath().normalize();
    Path folder = Files.isRegularFile(chosen) ? Objects.requireNonNull(chosen.getParent()) : chosen;
    List<ManifestDraft.Row> rows = ManifestDraft.guess(folder);
    Path manifest = folder.resolve("manifest.csv");
    if (!Screen.isInteractive()) {
      if (Files.exists(manifest)) throw InputException.in(manifest, "exists already");
      ManifestDraft.write(rows, manifest);
      return;
    }
    Path written =
        Screen.onEventThread(() -> new ManifestDialog(folder, rows, manifest).ask())
            .orElseThrow(CancelledException::new);
    OpenDialog.setDefaultDirectory(String.valueOf(written.getParent()));
    Work.conclude("Saved " + written + "; next, run SCG Review Study...");
  }
}
