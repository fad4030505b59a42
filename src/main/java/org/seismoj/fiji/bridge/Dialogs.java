package org.seismoj.fiji.bridge;

import ij.IJ;
import java.awt.EventQueue;
import java.awt.Frame;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JOptionPane;

/** What all of SeismoJ's dialogs share. */
final class Dialogs {
  /** Text is wrapped at about this many characters. */
  private static final int LINE = 72;

  private Dialogs() {}

  static Frame owner() {
    return IJ.getInstance();
  }

  /** Runs a modal dialog on the event thread, and waits for its answer. */
  static <T> T await(Supplier<T> dialog) {
    return EventQueue.isDispatchThread()
        ? dialog.get()
        : CompletableFuture.supplyAsync(dialog, EventQueue::invokeLater).join();
  }

  /** Tells why something failed, and waits. */
  static void tell(String title, String cause) {
    await(
        () -> {
          JOptionPane.showMessageDialog(
              owner(), new JLabel(wrapped(cause)), title, JOptionPane.WARNING_MESSAGE);
          return true;
        });
  }

  /** Any text as the HTML of a label or a tooltip, in lines of a readable length. */
  static String wrapped(String text) {
    return text.replaceAll("(.{1," + LINE + "})(?: |$)|(.{" + LINE + "})", "$1$2\n")
        .lines()
        .map(Dialogs::escaped)
        .collect(Collectors.joining("<br>", "<html>", ""));
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
