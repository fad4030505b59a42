package org.seismoj.fiji.view.window;

import java.awt.BorderLayout;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.seismoj.fiji.session.Screen;
import org.seismoj.plot.Theme;

/**
 * All that the user can do in a window.
 *
 * @param buttons in groups
 * @param others those that have only a key
 * @param mouse the most useful first: as many as fit are always in sight
 */
public record Controls(List<List<Control>> buttons, List<Control> others, List<MouseUse> mouse) {
  /** What the mouse does, such as "Wheel" and "zoom". */
  public record MouseUse(String how, String what) {}

  Optional<Control> answering(KeyEvent e, Window window) {
    return Stream.concat(all(), Stream.of(help(window)))
        .filter(control -> control.answers(e))
        .findFirst();
  }

  Control help(Window window) {
    return Control.of(
        "Keys",
        "Show what the mouse and the keys do",
        () -> showLegend(window),
        Shortcut.of('?'),
        Shortcut.of(KeyEvent.VK_F1, "F1"));
  }

  /** As many uses of the mouse as fit into a line. */
  String hint(Predicate<String> fits) {
    String line = "";
    for (MouseUse use : mouse) {
      String longer = line + (line.isEmpty() ? "" : Captions.AND) + use.how() + ": " + use.what();
      if (!fits.test(longer)) break;
      line = longer;
    }
    return line;
  }

  /** In a dialog that stays above its window, and closes with it. */
  private void showLegend(Window window) {
    for (Window open : window.getOwnedWindows()) {
      if (open instanceof JDialog) open.dispose();
    }
    var tables = new JPanel(new BorderLayout(24, 0));
    tables.setBackground(Theme.PAPER);
    tables.setBorder(BorderFactory.createEmptyBorder(10, 14, 12, 14));
    tables.add(
        table("Mouse", mouse.stream().map(use -> row(use.how(), use.what()))), BorderLayout.WEST);
    tables.add(
        table(
            "Keys",
            all().filter(c -> !c.keys().isEmpty()).map(c -> row(c.keyNames(), c.meaning()))),
        BorderLayout.EAST);
    var dialog = new JDialog(window, "Mouse and keys");
    Screen.closeOnEscape(dialog);
    dialog.add(tables);
    dialog.pack();
    dialog.setLocationRelativeTo(window);
    dialog.setVisible(true);
  }

  private static JLabel table(String title, Stream<String> rows) {
    String head = "<html><font size=+1>" + title + "</font><table cellpadding=1>";
    var table = new JLabel(rows.collect(Collectors.joining("", head, "</table></html>")));
    table.setFont(Theme.LABEL);
    table.setForeground(Theme.INK);
    table.setVerticalAlignment(JLabel.TOP);
    return table;
  }

  private static String row(String how, String what) {
    String sentence = Character.toUpperCase(what.charAt(0)) + what.substring(1);
    return "<tr><td nowrap><b>%s</b>&nbsp;&nbsp;</td><td nowrap>%s</td></tr>"
        .formatted(how, sentence);
  }

  private Stream<Control> all() {
    return Stream.concat(buttons.stream().flatMap(List::stream), others.stream());
  }
}
