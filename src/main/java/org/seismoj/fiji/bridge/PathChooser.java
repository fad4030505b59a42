package org.seismoj.fiji.bridge;

import ij.io.OpenDialog;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType.Kind;

/**
 * Asks for a path. ImageJ's own dialog cannot offer both files and folders, and a recording may be
 * either.
 */
final class PathChooser {
  private PathChooser() {}

  /** Call it on the event thread. Empty if the user cancels. */
  static Optional<Path> choose(
      Component parent, String title, Option<?> key, Optional<Path> start) {
    Kind kind = key.type().kind();
    var chooser = new JFileChooser(OpenDialog.getDefaultDirectory());
    chooser.setDialogTitle(title.replace("...", ""));
    chooser.setFileSelectionMode(
        switch (kind) {
          case PATH -> JFileChooser.FILES_AND_DIRECTORIES;
          case DIR -> JFileChooser.DIRECTORIES_ONLY;
          default -> JFileChooser.FILES_ONLY;
        });
    start.ifPresent(
        path ->
            chooser.setSelectedFile(
                path.isAbsolute()
                    ? path.toFile()
                    : new File(chooser.getCurrentDirectory(), path.toString())));
    boolean saves = kind == Kind.NEW_FILE || kind == Kind.DIR;
    while ((saves ? chooser.showSaveDialog(parent) : chooser.showOpenDialog(parent))
        == JFileChooser.APPROVE_OPTION) {
      File file = chooser.getSelectedFile().getAbsoluteFile();
      if (kind != Kind.NEW_FILE || !file.exists() || mayReplace(parent, file)) {
        OpenDialog.setDefaultDirectory(file.getParent());
        return Optional.of(file.toPath());
      }
    }
    return Optional.empty();
  }

  private static boolean mayReplace(Component parent, File file) {
    String question = Dialogs.wrapped(file.getName() + " exists already. Replace it?");
    return JOptionPane.showConfirmDialog(parent, question, "SeismoJ", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }
}
