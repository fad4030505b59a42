package org.seismoj.base;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Something that a user should know about a result. Code goes by its kind, never by its words.
 *
 * @param text what is the matter, as a sentence
 * @param remedy what to do about it, as a sentence; empty if nothing helps
 */
public record Message(Kind kind, Severity severity, String text, String remedy) {
  /** How loudly a message is told. */
  public enum Severity {
    /** A number may be wrong, or a main result is missing. It is logged and counted. */
    WARNING,
    /** Why cells are empty that the user may expect. It follows the warnings in the summary. */
    NOTE,
    /** How to get a result that nobody has asked for. Only the report and figures tell it. */
    HINT
  }

  /** What a message is about. A study counts its recordings' warnings by this. */
  public enum Kind {
    /** What a reader had to assume or leave out. */
    READING,
    RECORDING_CHANGED,
    SAVED_ANALYSIS,
    UNUSED_OPTION,
    SHORTER_RANGE,
    OTHER_WAVES,
    DIARY,
    NO_SCG,
    SCG_TURNED,
    SCG_UPSIDE_DOWN,
    SCG_SIGN_UNKNOWN,
    UNKNOWN_UNIT,
    WRONG_UNIT,
    WRONG_RATE,
    LOW_RATE,
    NARROWED_BAND,
    CLIPPING,
    ECG_LEAD,
    ECG_NOISY,
    ECG_DELAYED,
    NO_Q_ONSET,
    NO_BEATS,
    FEW_BEATS,
    R_TIMES_OUTSIDE,
    IRREGULAR_RHYTHM,
    ECTOPIC_BEATS,
    BREATHING,
    UNFIT_CORRECTION,
    CHANGING_SHAPE,
    DOUBTFUL_POINT,
    OTHER_WAVE,
    MISSING_POINT,
    BORROWED_POINTS,
    STILLNESS,
    POSTURE,
    ENERGY,
    NO_FIGURES;

    /** Like the others, it puts values into the text as {@link Words#fill} does. */
    public Message warning(String text, Object... values) {
      return new Message(this, Severity.WARNING, Words.fill(text, values), "");
    }

    public Message note(String text, Object... values) {
      return new Message(this, Severity.NOTE, Words.fill(text, values), "");
    }

    public Message hint(String text, Object... values) {
      return new Message(this, Severity.HINT, Words.fill(text, values), "");
    }
  }

  public Message withRemedy(String sentence) {
    return new Message(kind, severity, text, sentence);
  }

  /** Some messages as one paragraph. */
  public static String joined(List<Message> messages) {
    return messages.stream().map(Message::toString).collect(Collectors.joining(" "));
  }

  /** The text, then the remedy. */
  @Override
  public String toString() {
    return remedy.isEmpty() ? text : text + " " + remedy;
  }
}
