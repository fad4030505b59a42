package org.seismoj.fiji.bridge;

import ij.io.OpenDialog;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.seismoj.io.RecordingFiles;
import org.seismoj.io.RecordingReader;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType.Kind;

/**
 * Asks for a path. ImageJ's own dialog cannot offer both files and folders, and a recording may be
 * either.
 */
final class PathChooser {
  private static final Set<String> TABLES = Set.of("manifest", "diary");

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
    filter(chooser, key);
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

  /** Shows only what the key can take, at first; all files remain a choice. */
  private static void filter(JFileChooser chooser, Option<?> key) {
    var filters = new ArrayList<FileNameExtensionFilter>();
    if (key.key().equals("open")) {
      var formats = new ArrayList<>(RecordingFiles.allFormats());
      formats.add(new RecordingReader.Format("Saved analysis", SavedAnalysis.ENDING));
      filters.add(
          filter(
              "Recordings and saved analyses",
              formats.stream().flatMap(f -> f.endings().stream())));
      formats.stream()
          .filter(f -> !f.endings().isEmpty())
          .forEach(f -> filters.add(filter(f.name(), f.endings().stream())));
    } else if (TABLES.contains(key.key())) {
      filters.add(filter("Tables", Stream.of(".csv", ".tsv", ".txt", ".xlsx")));
    }
    filters.forEach(chooser::addChoosableFileFilter);
    if (!filters.isEmpty()) chooser.setFileFilter(filters.get(0));
  }

  /** Swing knows only what follows a name's last dot. */
  private static FileNameExtensionFilter filter(String name, Stream<String> endings) {
    String[] extensions =
        endings.map(e -> e.substring(e.lastIndexOf('.') + 1)).distinct().toArray(String[]::new);
    return new FileNameExtensionFilter(name, extensions);
  }

  static boolean mayReplace(Component parent, File file) {
    String question = Dialogs.wrapped(file.getName() + " exists already. Replace it?");
    return JOptionPane.showConfirmDialog(parent, question, "SeismoJ", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }
}
