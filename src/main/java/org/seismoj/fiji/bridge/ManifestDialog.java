package org.seismoj.fiji.bridge;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.event.TableModelEvent;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Words;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.study.ManifestDraft;

/** Shows the rows of a manifest for editing, and saves them. It lives on the event thread. */
public final class ManifestDialog {
  private static final Option<Path> FILE =
      Option.of(
          "manifest",
          "Save as",
          ValueType.path(ValueType.Kind.NEW_FILE),
          "The manifest, a CSV table.");
  private static final List<String> HEADINGS = List.of("Use", "Recording", "Subject", "Condition");
  private static final int USE = 0;
  private static final int SUBJECT = 2;
  private static final int CONDITION = 3;

  private final JDialog dialog = new JDialog(Dialogs.owner(), "SCG Make Manifest", true);
  private final JLabel tally = new JLabel();
  private final List<ManifestDraft.Row> guessed;
  private final JTable table;
  private final KeyField file;
  private @Nullable Path written;

  public ManifestDialog(Path folder, List<ManifestDraft.Row> rows, Path manifest) {
    guessed = rows;
    table = table(folder, rows);
    table.getModel().addTableModelListener(this::edited);
    file = KeyField.of(FILE, Prompt.about("").with(FILE, manifest.toString()), () -> "");
    var save = new JButton("Save");
    save.addActionListener(e -> save());
    var cancel = new JButton("Cancel");
    cancel.addActionListener(e -> dialog.dispose());
    Box last = Box.createHorizontalBox();
    Stream.of(
            new JLabel("Save as  "),
            file.widget(),
            Box.createHorizontalStrut(20),
            save,
            Box.createHorizontalStrut(5),
            cancel)
        .forEach(last::add);
    var below = new JPanel(new BorderLayout(0, 8));
    below.add(tally, BorderLayout.NORTH);
    below.add(last);
    var content = new JPanel(new BorderLayout(0, 8));
    content.setBorder(BorderFactory.createEmptyBorder(10, 12, 10, 12));
    String help =
        "Subject and condition are guessed from the names. Type to change a cell; all selected rows get the text.";
    content.add(new JLabel(Dialogs.wrapped(help)), BorderLayout.NORTH);
    content.add(new JScrollPane(table));
    content.add(below, BorderLayout.SOUTH);
    dialog.setContentPane(content);
    count();
  }

  /** Shows the dialog, and returns the manifest that was written, unless the user cancels. */
  public Optional<Path> ask() {
    Dialogs.show(dialog);
    return Optional.ofNullable(written);
  }

  @SuppressWarnings("serial") // Dialogs are never serialised.
  private static JTable table(Path folder, List<ManifestDraft.Row> rows) {
    Object[][] cells =
        rows.stream()
            .map(
                r ->
                    new Object[] {
                      true, folder.relativize(r.file()).toString(), r.subject(), r.condition()
                    })
            .toArray(Object[][]::new);
    var table =
        new JTable(
            new DefaultTableModel(cells, HEADINGS.toArray()) {
              @Override
              public Class<?> getColumnClass(int column) {
                return column == USE ? Boolean.class : String.class;
              }

              @Override
              public boolean isCellEditable(int row, int column) {
                return column == USE || column >= SUBJECT;
              }
            });
    var plain = new DefaultTableCellRenderer();
    plain.putClientProperty("html.disable", true);
    table.setDefaultRenderer(String.class, plain);
    table.putClientProperty("terminateEditOnFocusLost", true);
    table.getTableHeader().setReorderingAllowed(false);
    table.getColumnModel().getColumn(USE).setMaxWidth(44);
    table.getColumnModel().getColumn(1).setPreferredWidth(300);
    table.setPreferredScrollableViewportSize(new Dimension(620, 320));
    return table;
  }

  /** Hands a typed text on to the other selected rows. */
  private void edited(TableModelEvent e) {
    int column = e.getColumn();
    if (column >= SUBJECT && table.isRowSelected(e.getFirstRow())) {
      Object text = table.getValueAt(e.getFirstRow(), column);
      for (int row : table.getSelectedRows()) {
        if (!text.equals(table.getValueAt(row, column))) table.setValueAt(text, row, column);
      }
    }
    count();
  }

  private void count() {
    List<ManifestDraft.Row> rows = rows();
    tally.setText(
        Words.fill(
            "Recordings: {}     Subjects: {}     Conditions: {}",
            rows.size(),
            rows.stream().map(ManifestDraft.Row::subject).distinct().count(),
            rows.stream()
                .map(ManifestDraft.Row::condition)
                .filter(c -> !c.isEmpty())
                .distinct()
                .count()));
  }

  private List<ManifestDraft.Row> rows() {
    return IntStream.range(0, guessed.size())
        .filter(row -> Boolean.TRUE.equals(table.getValueAt(row, USE)))
        .mapToObj(
            row ->
                new ManifestDraft.Row(
                    guessed.get(row).file(), text(row, SUBJECT), text(row, CONDITION)))
        .toList();
  }

  private String text(int row, int column) {
    return String.valueOf(table.getValueAt(row, column)).strip();
  }

  /** After a fault the dialog stays, with what was typed. */
  private void save() {
    if (table.isEditing()) table.getCellEditor().stopCellEditing();
    try {
      if (rows().isEmpty()) throw new InputException("no recording is ticked");
      Path manifest = FILE.parse(file.text().get()).toAbsolutePath();
      if (Files.exists(manifest) && !PathChooser.mayReplace(dialog, manifest.toFile())) return;
      ManifestDraft.write(rows(), manifest);
      written = manifest;
      dialog.dispose();
    } catch (InputException e) {
      JOptionPane.showMessageDialog(
          dialog, new JLabel(Dialogs.wrapped(String.valueOf(e.getMessage()))));
    }
  }
}
