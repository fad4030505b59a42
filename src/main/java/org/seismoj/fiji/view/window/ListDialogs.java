package org.seismoj.fiji.view.window;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Work;
import org.seismoj.plot.Theme;

/** The dialogs that list a recording's warnings and its corrections. On the event thread. */
@SuppressWarnings("FutureReturnValueIgnored") // Gestures report their own failures.
public final class ListDialogs {
  private static final Dimension SIZE = new Dimension(460, 240);

  private ListDialogs() {}

  /** Does nothing if there is no warning. */
  public static void warnings(Window owner, List<String> warnings) {
    if (warnings.isEmpty()) return;
    var text = new JTextArea(String.join("\n\n", warnings));
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setFont(Theme.LABEL);
    text.setMargin(new Insets(6, 8, 6, 8));
    show(owner, "Warnings", text);
  }

  /** The corrections that count; any of them can be taken back, which can be undone in turn. */
  public static void corrections(Session session) {
    var list = new JList<Corrections.Numbered>();
    var renderer = new DefaultListCellRenderer();
    list.setCellRenderer(
        (all, one, row, selected, focused) ->
            renderer.getListCellRendererComponent(
                all, one.number() + ".  " + one.edit().describe(), row, selected, focused));
    Runnable fill =
        () -> {
          list.setListData(
              session.analysis().corrections().standing().toArray(Corrections.Numbered[]::new));
          list.setSelectedIndex(list.getModel().getSize() - 1);
        };
    var back = new JButton("Back to automatic");
    list.addListSelectionListener(e -> back.setEnabled(!list.isSelectionEmpty()));
    back.addActionListener(
        e -> {
          List<Corrections.Numbered> chosen = list.getSelectedValuesList();
          list.clearSelection();
          Gestures.applyAll(
              session, chosen.stream().<Edit>map(one -> new Edit.TakeBack(one.number())).toList());
          Work.submit(() -> EventQueue.invokeLater(fill));
        });
    fill.run();
    Window owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
    show(owner, "Corrections of " + session.analysis().name(), list, back);
  }

  private static void show(
      @Nullable Window owner, String title, JComponent content, JButton... more) {
    var dialog = new JDialog(owner, title, Dialog.ModalityType.APPLICATION_MODAL);
    var close = new JButton("Close");
    close.addActionListener(e -> dialog.dispose());
    var buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT));
    Stream.of(more).forEach(buttons::add);
    buttons.add(close);
    var scroller = new JScrollPane(content);
    scroller.setPreferredSize(SIZE);
    dialog.add(scroller);
    dialog.add(buttons, BorderLayout.SOUTH);
    dialog.getRootPane().setDefaultButton(close);
    Screen.closeOnEscape(dialog);
    dialog.pack();
    dialog.setLocationRelativeTo(owner);
    dialog.setVisible(true);
  }
}
