package org.seismoj.fiji.view;

import ij.gui.HTMLDialog;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that the user can do in a window.
 *
 * @param buttons in groups
 * @param others those that have only a key
 * @param mouse the most useful first: as many as fit are always in sight
 */
record Controls(List<List<Control>> buttons, List<Control> others, List<MouseUse> mouse) {
  /** What the mouse does, such as "Wheel" and "zoom". */
  record MouseUse(String how, String what) {}

  Optional<Control> answering(KeyEvent e) {
    return Stream.concat(all(), Stream.of(help()))
        .filter(control -> control.answers(e))
        .findFirst();
  }

  Control help() {
    return Control.of(
        "Keys",
        "Show what the mouse and the keys do",
        () -> new HTMLDialog("SeismoJ: mouse and keys", legend(), false),
        Shortcut.of('?'),
        Shortcut.of(KeyEvent.VK_F1, "F1"));
  }

  String hint() {
    return mouse.stream()
        .map(use -> use.how() + ": " + use.what())
        .collect(Collectors.joining(Captions.AND));
  }

  private String legend() {
    return Stream.concat(
            mouse.stream().map(use -> row(use.how(), use.what())),
            all().filter(c -> !c.keys().isEmpty()).map(c -> row(c.keyNames(), c.meaning())))
        .collect(Collectors.joining("", "<html><table cellpadding=1>", "</table></html>"));
  }

  private static String row(String how, String what) {
    String sentence = Character.toUpperCase(what.charAt(0)) + what.substring(1);
    return "<tr><td nowrap><b>"
        + how
        + "</b>&nbsp;&nbsp;</td><td nowrap>"
        + sentence
        + "</td></tr>";
  }

  private Stream<Control> all() {
    return Stream.concat(buttons.stream().flatMap(List::stream), others.stream());
  }
}
