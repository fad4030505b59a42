package org.seismoj.fiji.bridge;

import ij.io.OpenDialog;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;

/**
 * Asks for a path. ImageJ's own dialog cannot offer both files and folders, and a recording may be
 * either.
 */
final class PathChooser {
  private PathChooser() {}

  /** Call it on the event thread. Empty if the user cancels. */
  static Optional<Path> choose(Component parent, String title, Key<?> key, Optional<Path> start) {
    var chooser = new JFileChooser(OpenDialog.getDefaultDirectory());
    chooser.setDialogTitle(title.replace("...", ""));
    chooser.setFileSelectionMode(
        switch (key.use()) {
          case SOURCE -> JFileChooser.FILES_AND_DIRECTORIES;
          case FOLDER -> JFileChooser.DIRECTORIES_ONLY;
          default -> JFileChooser.FILES_ONLY;
        });
    start.ifPresent(
        path ->
            chooser.setSelectedFile(
                path.isAbsolute()
                    ? path.toFile()
                    : new File(chooser.getCurrentDirectory(), path.toString())));
    boolean saves = key.use() == Key.Use.TARGET || key.use() == Key.Use.FOLDER;
    while ((saves ? chooser.showSaveDialog(parent) : chooser.showOpenDialog(parent))
        == JFileChooser.APPROVE_OPTION) {
      File file = chooser.getSelectedFile().getAbsoluteFile();
      if (key.use() != Key.Use.TARGET || !file.exists() || mayReplace(parent, file)) {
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
