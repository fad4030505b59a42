package org.seismoj.fiji.view.window;

import ij.IJ;
import java.awt.event.KeyEvent;
import java.util.function.Predicate;

/** A key that a {@link Control} answers to. Characters are matched as typed, on any keyboard. */
public record Shortcut(String name, Predicate<KeyEvent> test) {
  public static Shortcut of(char typed) {
    return new Shortcut(
        typed == ',' ? "Comma" : typed == '.' ? "Full stop" : String.valueOf(typed),
        e -> !hasCommand(e) && Character.toUpperCase(e.getKeyChar()) == typed);
  }

  public static Shortcut of(int code, String name) {
    return new Shortcut(name, e -> !hasCommand(e) && e.getKeyCode() == code);
  }

  /** A letter with Ctrl, or on a Mac with Command. */
  public static Shortcut command(char letter, boolean shift) {
    return new Shortcut(
        (IJ.isMacintosh() ? "Cmd+" : "Ctrl+") + (shift ? "Shift+" : "") + letter,
        e -> hasCommand(e) && e.isShiftDown() == shift && e.getKeyCode() == letter);
  }

  private static boolean hasCommand(KeyEvent e) {
    return e.isControlDown() || e.isMetaDown();
  }
}
