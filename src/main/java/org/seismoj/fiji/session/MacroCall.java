package org.seismoj.fiji.session;

import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.seismoj.edit.Edit;
import org.seismoj.edit.EditKind;

/** A command with its keys, as a line of a macro. */
public record MacroCall(String command, Map<String, String> keys) {
  public MacroCall {
    keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
  }

  public static MacroCall of(String command) {
    return new MacroCall(command, Map.of());
  }

  /** The call that makes a correction. */
  public static MacroCall of(Edit edit) {
    EditKind kind = EditKind.of(edit);
    var keys = new LinkedHashMap<String, String>();
    kind.valuesOf(edit).forEach((key, value) -> keys.put(key, text(value)));
    return new MacroCall(kind.command(), keys);
  }

  public MacroCall with(String key, String value) {
    var more = new LinkedHashMap<>(keys);
    more.put(key, value);
    return new MacroCall(command, more);
  }

  public MacroCall with(String key, double value) {
    return with(key, text(value));
  }

  /** A number has all its digits, so that the macro gives the very same result. */
  private static String text(Object value) {
    return value instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : value.toString();
  }

  /** The line of a macro, such as {@code run("SCG Add Beat...", "time_s=1.5");}. */
  public String line() {
    String options = keys.isEmpty() ? "" : ", " + literal(MacroOptions.format(keys));
    return "run(" + literal(command) + options + ");";
  }

  /** Writes the call into the Recorder, if that is open, in the language that it is set to. */
  public void record() {
    if (Recorder.getInstance() == null || !Recorder.record) return;
    Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + line() + "\n");
  }

  /**
   * Does the call's work, and records the call if that succeeds. The windows that the work brings
   * to the front are not recorded, as they need not exist before the call.
   */
  public void recordAfter(Runnable work) {
    boolean recording = Recorder.getInstance() != null;
    if (recording) onThisAndEventThread(Recorder::suspendRecording);
    try {
      work.run();
    } finally {
      if (recording) onThisAndEventThread(Recorder::resumeRecording);
    }
    record();
  }

  private static void onThisAndEventThread(Runnable action) {
    action.run();
    EventQueue.invokeLater(action);
  }

  private static String literal(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }
}
