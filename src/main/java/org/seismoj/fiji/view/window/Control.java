package org.seismoj.fiji.view.window;

import ij.IJ;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Session;

/**
 * Something that the user can do in a window. Its button, menu item, keys and line in the legend
 * all come from this one declaration.
 *
 * @param meaning what it does, in a few words
 * @param on for a switch, its state; else null
 */
public record Control(
    String label,
    String meaning,
    Runnable action,
    List<Shortcut> keys,
    BooleanSupplier enabled,
    @Nullable BooleanSupplier on) {

  public static Control of(String label, String meaning, Runnable action, Shortcut... keys) {
    return new Control(label, meaning, action, List.of(keys), () -> true, null);
  }

  /** One without a button, or whose label says it all. */
  public static Control of(String label, Runnable action, Shortcut... keys) {
    return of(label, label, action, keys);
  }

  /** One that runs a command of the menu. */
  public static Control ofCommand(String label, String meaning, String command, Shortcut... keys) {
    return of(label, meaning, () -> IJ.doCommand(command), keys);
  }

  /** One that Delete and Backspace run. */
  public static Control deleting(String meaning, Runnable action) {
    return of(
        meaning,
        action,
        Shortcut.of(KeyEvent.VK_DELETE, "Delete"),
        Shortcut.of(KeyEvent.VK_BACK_SPACE, "Backspace"));
  }

  /** Out, in and all, for a view whose {@code zoom} multiplies its span. */
  public static List<Control> zooming(DoubleConsumer zoom, Runnable all) {
    Runnable in = () -> zoom.accept(1 / ViewCanvas.ZOOM_STEP);
    return List.of(
        of("−", "Zoom out", () -> zoom.accept(ViewCanvas.ZOOM_STEP), Shortcut.of('-')),
        of("+", "Zoom in", in, Shortcut.of('+'), Shortcut.of('=')),
        of("All", "Show everything", all, Shortcut.of('0')));
  }

  /** Undo, redo, the list of corrections and save, which every window of a session has. */
  @SuppressWarnings("FutureReturnValueIgnored") // Gestures report their own failures.
  public static List<Control> history(Session session) {
    return List.of(
        undo(() -> Gestures.undo(session)).when(session::canUndo),
        redo(() -> Gestures.redo(session)).when(session::canRedo),
        corrections(() -> Optional.of(session)),
        of(
            "Save",
            "Save settings and corrections",
            () -> Gestures.save(session),
            Shortcut.command('S', false)));
  }

  public static Control undo(Runnable action) {
    return of("Undo", "Undo the last correction", action, Shortcut.command('Z', false));
  }

  public static Control redo(Runnable action) {
    return of("Redo", "Redo it", action, Shortcut.command('Y', false), Shortcut.command('Z', true));
  }

  public static Control corrections(Supplier<Optional<Session>> session) {
    return of(
            "Corrections…",
            "List the corrections, and take any back",
            () -> session.get().ifPresent(ListDialogs::corrections),
            Shortcut.of('C'))
        .when(() -> session.get().filter(Session::canUndo).isPresent());
  }

  public static Control saveFigure() {
    return ofCommand("Save figure…", "Save as PNG or SVG", "SCG Save Figure...");
  }

  public static Control flip(Runnable action, Shortcut... keys) {
    return of("Flip", "Turn the SCG upside down", action, keys);
  }

  public Control when(BooleanSupplier possible) {
    return new Control(label, meaning, action, keys, possible, on);
  }

  public Control showing(BooleanSupplier state) {
    return new Control(label, meaning, action, keys, enabled, state);
  }

  boolean answers(KeyEvent e) {
    return keys.stream().anyMatch(key -> key.test().test(e));
  }

  String keyNames() {
    return keys.stream().map(Shortcut::name).collect(Collectors.joining(" or "));
  }

  /** A menu of groups of controls. */
  public static JPopupMenu menu(List<List<Control>> groups) {
    var menu = new JPopupMenu();
    menu.setLightWeightPopupEnabled(false);
    for (List<Control> group : groups) {
      if (menu.getComponentCount() > 0 && !group.isEmpty()) menu.addSeparator();
      group.forEach(control -> menu.add(control.item()));
    }
    return menu;
  }

  private JMenuItem item() {
    JMenuItem item = on == null ? new JMenuItem() : new JCheckBoxMenuItem("", on.getAsBoolean());
    item.putClientProperty("html.disable", true); // A label may be a channel's name.
    item.setText(label);
    item.setEnabled(enabled.getAsBoolean());
    item.addActionListener(e -> action.run());
    return item;
  }
}
