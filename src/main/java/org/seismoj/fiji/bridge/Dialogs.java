package org.seismoj.fiji.bridge;

import ij.IJ;
import ij.gui.GUI;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.util.List;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.WordUtils;
import org.seismoj.fiji.session.Screen;

/** What all of SeismoJ's dialogs share. */
final class Dialogs {
  private static final int LINE_LENGTH = 72;

  /** More, such as every fault of a long manifest, would push a dialog's buttons off the screen. */
  private static final int MOST_LINES = 12;

  private Dialogs() {}

  /** The window in use; a window manager may put the dialog of any other behind it. */
  static Frame owner() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow()
                instanceof Frame active
            && active.isShowing()
        ? active
        : IJ.getInstance();
  }

  /** Shows a dialog in the middle of ImageJ's screen. Escape closes it. */
  static void show(JDialog dialog) {
    Screen.closeOnEscape(dialog);
    dialog.pack();
    GUI.centerOnImageJScreen(dialog);
    dialog.setVisible(true);
  }

  /** Tells why something failed, and waits. */
  static void tell(String title, String cause) {
    Screen.onEventThread(
        () -> {
          JOptionPane.showMessageDialog(
              owner(), new JLabel(wrapped(cause)), title, JOptionPane.WARNING_MESSAGE);
          return true;
        });
  }

  /** Any text as the HTML of a label or a tooltip, in lines of a readable length. */
  static String wrapped(String text) {
    List<String> lines =
        text.lines()
            .flatMap(line -> WordUtils.wrap(line, LINE_LENGTH, "\n", true).lines())
            .map(Dialogs::escaped)
            .toList();
    return "<html>"
        + String.join("<br>", lines.subList(0, Math.min(lines.size(), MOST_LINES)))
        + (lines.size() > MOST_LINES ? "<br>..." : "");
  }

  static String escaped(String text) {
    return StringEscapeUtils.escapeHtml3(text);
  }
}
