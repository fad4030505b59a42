package org.seismoj.settings;

import static org.seismoj.settings.ValueType.channel;
import static org.seismoj.settings.ValueType.choice;
import static org.seismoj.settings.ValueType.flag;
import static org.seismoj.settings.ValueType.number;
import static org.seismoj.settings.ValueType.text;
import static org.seismoj.settings.ValueType.unit;
import static org.seismoj.settings.ValueType.whole;
import static org.seismoj.settings.ValueType.words;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.seismoj.activity.Activity;
import org.seismoj.activity.NightHours;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.base.Spelling;
import org.seismoj.beat.Averaging;
import org.seismoj.recording.Axes;
import org.seismoj.recording.Unit;
import org.seismoj.settings.Option.Group;

/** Every option. To add one, declare it here and read it with {@link Settings#get}. */
public final class Options {
  private static final Map<String, Option<?>> BY_KEY = new LinkedHashMap<>();

  public static final Option<Method> METHOD =
      declare(
          "method",
          Group.METHOD,
          "Method",
          choice(List.of(Method.values()), Method::key),
          "tracked",
          "SeismoJ's own method, or a published one. It picks the filters, the beat finder and the point rule.");

  public static final Option<String> ECG =
      declare(
          "ecg",
          Group.CHANNELS,
          "ECG channel",
          channel(),
          "",
          "A channel's name, or its number from 1; none ignores the ECG. Default: found from the file.");
  public static final Option<String> SCG =
      declare(
          "scg",
          Group.CHANNELS,
          "SCG channel",
          channel(),
          "",
          "A channel's name, or its number from 1; none ignores all motion. Default: the acceleration out of the chest.");
  public static final Option<Unit> ACC_UNIT =
      declare(
          "acc_unit",
          Group.CHANNELS,
          "Acceleration unit",
          unit(Unit.G, Unit.MILLI_G, Unit.METRES_PER_S2),
          "",
          "For a file that does not say. Amplitudes and energy need it; timings do not.");
  public static final Option<Unit> GYRO_UNIT =
      declare(
          "gyro_unit",
          Group.CHANNELS,
          "Gyroscope unit",
          unit(Unit.RADIANS_PER_S, Unit.DEGREES_PER_S),
          "",
          "For a file that does not say.");
  public static final Option<Axes> AXES =
      declare(
          "axes",
          Group.CHANNELS,
          "Axes",
          text(Axes::parse),
          "",
          "The sensor's axes that point to the wearer's left, to the head and out of the chest, as in -y,x,z. Default: a known device's, else x,y,z.");
  public static final Option<Boolean> FLIP_SCG =
      declare(
          "flip_scg",
          Group.CHANNELS,
          "Flip the SCG",
          flag(),
          "",
          "Inverts the file's SCG. Default: where z carries about 1 g throughout, make that positive; else undo a known layout's Apple sign.");
  public static final Option<Double> ECG_DELAY_MS =
      declare(
          "ecg_delay_ms",
          Group.CHANNELS,
          "ECG delay (ms)",
          number(-1000, 1000),
          "",
          "How late the device stores the ECG, from its maker or a calibration.");

  public static final Option<Double> RATE_HZ =
      declare(
          "rate_hz",
          Group.FILE,
          "Sampling rate (Hz)",
          number(1, 1e6),
          "",
          "For a table without a time column; overrides one that it has.");
  public static final Option<String> TIME_COLUMN =
      declare(
          "time_column",
          Group.FILE,
          "Time column",
          text(name -> name),
          "",
          "A table's time column, by name or number from 1, or none.");
  public static final Option<String> TIME_UNIT =
      declare(
          "time_unit",
          Group.FILE,
          "Time unit",
          words("s", "ms", "us", "ns"),
          "",
          "The unit of a table's time column, where it is ambiguous.");
  public static final Option<Character> DECIMAL =
      declare(
          "decimal",
          Group.FILE,
          "Decimal mark",
          choice(List.of('.', ','), mark -> mark == '.' ? "point" : "comma"),
          "",
          "A table's decimal mark, where it is ambiguous.");
  public static final Option<Charset> ENCODING =
      declare(
          "encoding",
          Group.FILE,
          "Text encoding",
          ValueType.encoding(),
          "",
          "A table's encoding, such as windows-1250, where names come out wrong.");

  public static final Option<Double> SCG_LOW =
      declare(
          "scg_low",
          Group.FILTER,
          "SCG low edge (Hz)",
          number(0.05, 1000),
          "",
          "The lower edge of the SCG's band-pass. Default: the method's.");
  public static final Option<Double> SCG_HIGH =
      declare(
          "scg_high",
          Group.FILTER,
          "SCG high edge (Hz)",
          number(1, 5000),
          "",
          "The upper edge of the SCG's band-pass. Default: the method's.");
  public static final Option<Double> ECG_LOW =
      declare(
          "ecg_low",
          Group.FILTER,
          "ECG low edge (Hz)",
          number(0.05, 100),
          "",
          "The lower edge of the band-pass for the ECG's waves and average. Default: the method's.");
  public static final Option<Double> ECG_HIGH =
      declare(
          "ecg_high",
          Group.FILTER,
          "ECG high edge (Hz)",
          number(1, 5000),
          "",
          "The upper edge of the band-pass for the ECG's waves and average. Default: the method's.");
  public static final Option<Integer> ORDER =
      declare(
          "order",
          Group.FILTER,
          "Order",
          whole(1, 8),
          "4",
          "The order of the Butterworth prototype; it is run forwards and backwards.");

  public static final Option<Path> R_TIMES =
      declare(
          "r_times",
          Group.BEATS,
          "R times from file",
          ValueType.file(),
          "",
          "A table or WFDB annotation file with R times found elsewhere, used in place of detection.");

  public static final Option<Averaging> AVERAGE =
      declare(
          "average",
          Group.AVERAGE,
          "Average",
          choice(List.of(Averaging.values()), kind -> kind.name().toLowerCase(Locale.ROOT)),
          "",
          "How beats are combined. Default: the method's.");

  public static final Option<Boolean> MO_AT_PEAK =
      declare(
          "mo",
          Group.POINTS,
          "MO is the",
          choice(List.of(false, true), peak -> peak ? "peak" : "trough"),
          "trough",
          "For tracked: the trough that ends the diastolic complex (Di Rienzo), or the peak after it (Sørensen).");
  public static final Option<String> SEX =
      declare(
          "sex",
          Group.POINTS,
          "Sex",
          words("male", "female").orInitial(),
          "",
          "For the normal values that mozzini checks AC against.");

  public static final Option<Double> HEIGHT_M =
      declare(
          "height_m",
          Group.ENERGY,
          "Height (m)",
          number(0.3, 2.8),
          "",
          "Body height, for the moments of inertia.");
  public static final Option<Double> MASS_KG =
      declare(
          "mass_kg",
          Group.ENERGY,
          "Mass (kg)",
          number(1, 500),
          "",
          "Body mass, for kinetic energy.");

  public static final Option<Double> INERTIA_X = inertia("x", "left-right");
  public static final Option<Double> INERTIA_Y = inertia("y", "head-foot");
  public static final Option<Double> INERTIA_Z = inertia("z", "dorso-ventral");

  public static final Option<NightHours> NIGHT =
      declare(
          "night",
          Group.DAY,
          "Night",
          text(NightHours::parse),
          "23:00-07:00",
          "The clock times of the night; all others are day.");
  public static final Option<LocalDateTime> START =
      declare(
          "start",
          Group.DAY,
          "Clock time of the start",
          ValueType.clock(),
          "",
          "The clock time of the first sample, as in 08:30 or 2024-03-05T08:30:00. Default: the file's.");
  public static final Option<Path> DIARY =
      declare(
          "diary",
          Group.DAY,
          "Diary",
          ValueType.file(),
          "",
          "A table of periods that tells day from night; it overrides night.");
  public static final Option<Double> STILL_MG =
      declare(
          "still_mg",
          Group.DAY,
          "Motionless under (mg)",
          number(0.1, 1000),
          Numbers.brief(Activity.STILL_UNDER_MG),
          "A 5-s segment is motionless if the standard deviation of the acceleration's magnitude is under this.");

  public static final Option<Boolean> FIGURES =
      declare(
          "figures",
          Group.OUTPUT,
          "Figures and report",
          flag(),
          "true",
          "false skips the figures and the report.");
  public static final Option<Boolean> SEGMENT_AVERAGES =
      declare(
          "segment_averages",
          Group.OUTPUT,
          "Write segment averages",
          flag(),
          "",
          "Writes the average of every motionless segment. Default: only for di-rienzo-ambulant.");
  public static final Option<Boolean> ACCEPT_CHANGED =
      declare(
          "accept_changed",
          Group.OUTPUT,
          "Accept a changed recording",
          flag(),
          "false",
          "Opens a saved analysis although its recording has changed since.");

  static {
    PublishedOptions.load();
  }

  private Options() {}

  /** All options, in the order of the reference. */
  public static List<Option<?>> all() {
    return List.copyOf(BY_KEY.values());
  }

  public static List<Option<?>> in(Group group) {
    return BY_KEY.values().stream().filter(option -> option.group() == group).toList();
  }

  /**
   * The option with a key.
   *
   * @throws InputException naming the nearest key, if there is none
   */
  public static Option<?> named(String key) {
    Option<?> option = BY_KEY.get(key);
    if (option != null) return option;
    throw new InputException(
        "unknown option " + key + ". Did you mean " + Spelling.nearest(key, BY_KEY.keySet()) + "?");
  }

  private static Option<Double> inertia(String axis, String name) {
    return declare(
        "inertia_" + axis,
        Group.ENERGY,
        "Inertia about " + axis + " (kg·m²)",
        number(0.001, 200),
        "",
        "The moment of inertia about the " + name + " axis. Default: from height and mass.");
  }

  /** A caption's unit follows its label in brackets. */
  static <T> Option<T> declare(
      String key, Group group, String caption, ValueType<T> type, String fallback, String help) {
    String[] parts = caption.split(" \\(|\\)", -1);
    var option =
        new Option<>(key, group, parts[0], parts.length > 1 ? parts[1] : "", type, fallback, help);
    BY_KEY.put(key, option);
    return option;
  }
}
