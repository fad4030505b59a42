package org.seismoj.fiji.bridge;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Window;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import org.seismoj.settings.Option;

/** Help that is made from the commands' declarations, and so needs no network. */
public final class HelpPage {
  private HelpPage() {}

  /** Shows some paragraphs of plain text, and below them every command; it does not wait. */
  public static void showAll(String title, List<String> paragraphs) {
    var html = new StringBuilder("<h2>" + Dialogs.escaped(title) + "</h2>");
    paragraphs.forEach(text -> html.append("<p>").append(Dialogs.escaped(text)).append("</p>"));
    MenuEntry.commands().forEach(command -> html.append("<br>").append(of(command)));
    EventQueue.invokeLater(() -> show(Dialogs.owner(), "SCG Help", html.toString()));
  }

  static String of(ScgCommand command) {
    String keys = command.keys().stream().map(HelpPage::of).collect(Collectors.joining());
    return "<h3>%s</h3>%s<dl>%s</dl>"
        .formatted(command.label(), Dialogs.escaped(command.description()), keys);
  }

  private static String of(Option<?> key) {
    String use = key.key() + "=" + key.type().placeholder().replace("|", " | ");
    return "<dt><b>%s</b> &nbsp; <code>%s</code></dt><dd>%s</dd>"
        .formatted(Dialogs.escaped(key.caption()), use, Dialogs.escaped(key.fullHelp()));
  }

  /** A modal dialog does not block the windows that it owns, so help can be read beside it. */
  static void show(Window owner, String title, String html) {
    var page = new JEditorPane("text/html", "<html><body>" + html);
    page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    page.setEditable(false);
    page.setBorder(BorderFactory.createEmptyBorder(4, 16, 12, 16));
    page.setCaretPosition(0);
    var scroller = new JScrollPane(page);
    scroller.setPreferredSize(new Dimension(620, 480));
    var window = new JDialog(owner, title.endsWith("Help") ? title : title + ": Help");

    window.add(scroller);
    Dialogs.show(window);
  }
}
