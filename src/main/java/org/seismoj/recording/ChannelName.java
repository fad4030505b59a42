package org.seismoj.recording;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seismoj.base.Words;

/**
 * What a channel's name and unit say about it, before its neighbours are looked at.
 *
 * @param axis 0 to 2 for x to z, or −1
 * @param sensor the name's words without the axis, which the axes of one sensor share
 */
record ChannelName(Kind kind, int axis, String sensor) {
  /** What the channel seems to hold. */
  enum Kind {
    ECG,
    RESPIRATION,
    ACCELERATION,
    ROTATION,
    /** Called only x, y or z, with no unit that tells more. */
    BARE_AXIS,
    /** Called gx, gy or gz with no unit: a gyroscope's in some files, g-force in others. */
    G_AXIS,
    MAGNETIC,
    OTHER
  }

  private static final String ACC =
      "acc|accbit(?:rev)?|accl|acce|accel|acceleration|accelerometer|accelerometre|accelerazione|aceleracion"
          + "|beschleunigung|versnelling|scg|seismocardiogram|g ?f|g ?force|lin ?acc";
  private static final String GYRO =
      "gyr|gyro|gyros|gyroscope|gyroskop|giroscopio|gcg|gyrocardiogram|omega|rotation ?rate"
          + "|angular ?(?:rate|velocity|vel|speed)|ang ?vel|gyro ?rotation";

  /** Parts of names that run together once a name is in one letter case. */
  private static final String JOINED = "(?:accelerometer|motion|user|linear|total|raw){0,3}";

  private static final Pattern ACC_WORD = Words.anyOf(JOINED + "(?:" + ACC + ")(?:uncalibrated)?");
  private static final Pattern GYRO_WORD =
      Words.anyOf(JOINED + "(?:" + GYRO + ")(?:uncalibrated)?");
  private static final String STEM = JOINED + "(?:" + ACC + "|" + GYRO + "|a|g|w)";
  private static final Pattern AXIS_AFTER = Words.anyOf("(" + STEM + ")([xyz])");
  private static final Pattern AXIS_BEFORE = Words.anyOf("([xyz])(" + ACC + "|" + GYRO + ")");
  private static final Pattern AXIS = Words.anyOf("[xyz]");

  /** The anatomical words for x, y and z; the short ones count only beside a sensor's name. */
  private static final List<Pattern> BODY_AXES =
      Stream.of(
              "(?:medio ?|sinistro ?)?lateral|left right|right left|sinistro dexter",
              "vertical|longitudinal|head (?:to )?foot|foot (?:to )?head|cranio ?caudal|supero ?inferior|superior inferior",
              "sagittal|sagital|dorso ?ventral|antero ?posterior|anterior posterior")
          .map(Words::anyOf)
          .toList();

  private static final List<Pattern> SHORT_BODY_AXES =
      Stream.of("ml|lat", "vert|si|hf", "ap|dv|sag").map(Words::anyOf).toList();

  private static final Pattern MAGNETIC =
      Words.anyOf("mag[xyz]?|magn\\w*|compass|flux|^[bh] ?[xyz]$");

  private static final Pattern ECG_WORD =
      Words.anyOf("e[ck]g(?:[a-z]{0,4}|bitrev|waveform)|ele[ck]tro[ck]ardiogram[a-z]{0,2}");
  private static final Pattern LEAD =
      Pattern.compile(
          "(lead |ableitung )?(i{1,3}|a ?v[rlf]|v [1-9]( r| v [1-9])?|ml ?i{1,3}"
              + "|(mcl|ml|cm|cc|cs) [1-6])|(lead|ableitung) ?(i{1,3}|[1-3]|v)|l[al] ra|ra l[al]|ll la|la ll|einthoven i{1,3}");

  /** Lead names that as well name other things, and count only with a voltage. */
  private static final Pattern WEAK_LEAD = Pattern.compile("v|d [1-4]|di{1,3}");

  private static final Pattern RESP_WORD =
      Words.anyOf(
          "resp|rsp|respbit(?:rev)?|pzt(?:bit)?(?:rev)?|respiration|respiratory|breathing|atmung");

  /** Words of what is derived from a signal, or only stored beside it. */
  private static final Pattern DERIVED =
      Words.anyOf(
          "time|timestamp|status|quality|valid|flag|peaks?|markers?|events?|labels?|bias|drift"
              + "|offset|std|sd|mean|rms|accuracy|abs|absolute|magnitude|norm|hr|rr|r r|bpm|index");

  private static final Pattern NO_MOTION =
      Words.anyOf("angular acc\\w*|orientation|quaternion|[a-z]*gravity[xyz]?|grav");
  private static final Pattern ABOUT_GRAVITY =
      Words.anyOf("(with|without|incl\\w*|excl\\w*|no) gravity");
  private static final Pattern RAW_UNIT =
      Pattern.compile("(?i)|counts?|adc|adu|lsb|raw|a\\.?u\\.?|nu");
  private static final Pattern AT_DIGITS = Pattern.compile("(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  static ChannelName of(String name, Unit unit) {
    String words = wordsOf(name);
    if (DERIVED.matcher(words).find()) return new ChannelName(Kind.OTHER, -1, words);
    if (MAGNETIC.matcher(words).find() && !ECG_WORD.matcher(words).find()) {
      return new ChannelName(Kind.MAGNETIC, -1, words);
    }
    words = AXIS_AFTER.matcher(words).replaceAll("$1 $2");
    words = AXIS_BEFORE.matcher(words).replaceAll("$1 $2");
    words = withAxisLetter(words);
    Matcher letter = AXIS.matcher(words);
    int axis = letter.find() ? letter.group().charAt(0) - 'x' : -1;
    if (axis >= 0 && letter.find()) return new ChannelName(Kind.OTHER, -1, words);
    String sensor = letter.replaceAll("").replace("axis", "").replace("  ", " ").strip();
    Kind kind = motionKind(sensor, axis >= 0, unit);
    return new ChannelName(kind == Kind.OTHER ? bodyKind(words, unit) : kind, axis, sensor);
  }

  private static String withAxisLetter(String words) {
    if (AXIS.matcher(words).find()) return words;
    boolean sensor = ACC_WORD.matcher(words).find() || GYRO_WORD.matcher(words).find();
    String lettered = words;
    for (int axis = 0; axis < 3; axis++) {
      String letter = "xyz".substring(axis, axis + 1);
      lettered = BODY_AXES.get(axis).matcher(lettered).replaceAll(letter);
      if (sensor) lettered = SHORT_BODY_AXES.get(axis).matcher(lettered).replaceAll(letter);
    }
    return lettered;
  }

  /** Whether the sensor's name holds a match of {@code words}. */
  boolean says(Pattern words) {
    return words.matcher(sensor).find();
  }

  private static Kind motionKind(String sensor, boolean hasAxis, Unit unit) {
    if (NO_MOTION.matcher(ABOUT_GRAVITY.matcher(sensor).replaceAll("")).find()) return Kind.OTHER;
    boolean linear = unit.measures(Unit.Quantity.ACCELERATION);
    boolean angular = unit.measures(Unit.Quantity.ANGULAR_RATE);
    if (GYRO_WORD.matcher(sensor).find()) return linear ? Kind.OTHER : Kind.ROTATION;
    if (ACC_WORD.matcher(sensor).find()) return angular ? Kind.OTHER : Kind.ACCELERATION;
    if (!hasAxis) return Kind.OTHER;
    if (linear) return Kind.ACCELERATION;
    if (angular) return Kind.ROTATION;
    if (!RAW_UNIT.matcher(unit.symbol()).matches()) return Kind.OTHER;
    return switch (sensor) {
      case "a" -> Kind.ACCELERATION;
      case "w" -> Kind.ROTATION;
      case "g" -> Kind.G_AXIS;
      case "" -> Kind.BARE_AXIS;
      default -> Kind.OTHER;
    };
  }

  private static Kind bodyKind(String words, Unit unit) {
    boolean voltage = unit.measures(Unit.Quantity.VOLTAGE);
    if (RESP_WORD.matcher(words).find()) {
      return words.contains("rate") ? Kind.OTHER : Kind.RESPIRATION;
    }
    if (!voltage && !unit.measures(Unit.Quantity.OTHER)) return Kind.OTHER;
    boolean lead =
        (LEAD.matcher(words).matches() && (voltage || RAW_UNIT.matcher(unit.symbol()).matches()))
            || (voltage && WEAK_LEAD.matcher(words).matches());
    return lead || (ECG_WORD.matcher(words).find() && !words.contains("rate"))
        ? Kind.ECG
        : Kind.OTHER;
  }

  /** {@code AccX_2} gives {@code acc x 2}. */
  private static String wordsOf(String name) {
    String plain = ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return Words.of(AT_DIGITS.matcher(plain).replaceAll(" "));
  }
}
