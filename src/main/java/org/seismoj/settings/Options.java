package org.seismoj.settings;

import static org.seismoj.settings.Option.Group.BEATS;
import static org.seismoj.settings.Option.Group.CHANNELS;
import static org.seismoj.settings.Option.Group.DAY;
import static org.seismoj.settings.Option.Group.ENERGY;
import static org.seismoj.settings.Option.Group.FILE;
import static org.seismoj.settings.Option.Group.FILTER;
import static org.seismoj.settings.Option.Group.OUTPUT;
import static org.seismoj.settings.Option.Group.POINTS;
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
import java.util.Map;
import java.util.stream.Stream;
import org.seismoj.activity.Activity;
import org.seismoj.activity.NightHours;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.base.Spelling;
import org.seismoj.beat.Averaging;
import org.seismoj.point.published.MozziniSettings;
import org.seismoj.point.published.SleepSettings;
import org.seismoj.recording.SensorAxes;
import org.seismoj.recording.Unit;
import org.seismoj.settings.Option.Group;

/** Every setting. To add one, declare it here and read it with {@link Settings#get}. */
public final class Options {
  private static final Map<String, Option<?>> BY_KEY = new LinkedHashMap<>();

  public static final Option<Method> METHOD =
      declare(
              Group.METHOD,
              "method",
              "Method",
              choice(List.of(Method.values()), Method::key),
              "tracked")
          .means(
              "SeismoJ's own method, or a published one. It picks the filters, the beat finder and the point rule.");

  public static final Option<String> ECG =
      declare(CHANNELS, "ecg", "ECG channel", channel())
          .means(
              "A channel's name, or its number from 1; none ignores the ECG. Default: found from the file.");
  public static final Option<String> SCG =
      declare(CHANNELS, "scg", "SCG channel", channel())
          .means(
              "A channel's name, or its number from 1; none ignores all motion. Default: the acceleration out of the chest.");
  public static final Option<String> SOUND =
      declare(CHANNELS, "sound", "Heart sound channel", channel())
          .means(
              "A microphone's channel, or none. It is averaged as its envelope. Default: any named like pcg, mic or sound.");
  public static final Option<String> RESP =
      declare(CHANNELS, "resp", "Breathing channel", channel())
          .means(
              "A belt's name, or its number from 1; none ignores the belt. Default: found from the file. Without one, breathing is inferred.");
  public static final Option<Unit> ACC_UNIT =
      declare(
              CHANNELS,
              "acc_unit",
              "Acceleration unit",
              unit(Unit.G, Unit.MILLI_G, Unit.METRES_PER_S2))
          .means("For a file that does not say. Amplitudes and energy need it; timings do not.");
  public static final Option<Unit> GYRO_UNIT =
      declare(CHANNELS, "gyro_unit", "Gyroscope unit", unit(Unit.RADIANS_PER_S, Unit.DEGREES_PER_S))
          .means("For a file that does not say.");
  public static final Option<SensorAxes> AXES =
      declare(CHANNELS, "axes", "Sensor axes", text(SensorAxes::parse))
          .means(
              "The sensor's axes that point to the wearer's left, to the head and out of the chest, as in -y,x,z. Default: a known device's, else x,y,z.");
  public static final Option<Boolean> FLIP_SCG =
      declare(CHANNELS, "flip_scg", "Flip the SCG", flag())
          .means(
              "Inverts the file's SCG. Default: where z carries about 1 g throughout, make that positive; else undo a known layout's Apple sign.");
  public static final Option<Double> ECG_DELAY_MS =
      declare(CHANNELS, "ecg_delay_ms", "ECG delay (ms)", number(-1000, 1000))
          .means("How late the device stores the ECG, from its maker or a calibration.");

  public static final Option<String> RANGE_S =
      declare(CHANNELS, "range_s", "Analyse only (s)", text(range -> range))
          .means(
              "The stretch to analyse, as in 60-180; times still count from the file's start. An edge may be a clock time or a marker's text, or be left out. Default: all.");

  public static final Option<Double> RATE_HZ =
      declare(FILE, "rate_hz", "Sampling rate (Hz)", number(1, 1e6))
          .means("For a table without a time column; overrides one that it has.");
  public static final Option<String> TIME_COLUMN =
      declare(FILE, "time_column", "Time column", text(name -> name))
          .means("A table's time column, by name or number from 1, or none.");
  public static final Option<String> TIME_UNIT =
      declare(FILE, "time_unit", "Time unit", words("s", "ms", "us", "ns"))
          .means("The unit of a table's time column, where it is ambiguous.");
  public static final Option<Character> DECIMAL =
      declare(
              FILE,
              "decimal",
              "Decimal mark",
              choice(List.of('.', ','), mark -> mark == '.' ? "point" : "comma"))
          .means("A table's decimal mark, where it is ambiguous.");
  public static final Option<Charset> ENCODING =
      declare(FILE, "encoding", "Text encoding", ValueType.encoding())
          .means("A table's encoding, such as windows-1250, where names come out wrong.");

  public static final Option<Double> SCG_LOW =
      declare(FILTER, "scg_low", "SCG high-pass (Hz)", number(0.05, 1000))
          .means("The lower edge of the SCG's band-pass. Default: the method's.");
  public static final Option<Double> SCG_HIGH =
      declare(FILTER, "scg_high", "SCG low-pass (Hz)", number(1, 5000))
          .means("The upper edge of the SCG's band-pass. Default: the method's.");
  public static final Option<Double> ECG_LOW =
      declare(FILTER, "ecg_low", "ECG high-pass (Hz)", number(0.05, 100))
          .means(
              "The lower edge of the band-pass for the ECG's waves and average. Default: the method's.");
  public static final Option<Double> ECG_HIGH =
      declare(FILTER, "ecg_high", "ECG low-pass (Hz)", number(1, 5000))
          .means(
              "The upper edge of the band-pass for the ECG's waves and average. Default: the method's.");
  public static final Option<Integer> ORDER =
      declare(FILTER, "order", "Filter order", whole(1, 8), "4")
          .means("The order of the Butterworth prototype; it is run forwards and backwards.");

  public static final Option<Path> R_TIMES =
      declare(BEATS, "r_times", "R times from file", ValueType.file())
          .means(
              "A table or WFDB annotation file with R times found elsewhere, used in place of detection.");
  public static final Option<String> INTERVALS =
      declare(BEATS, "intervals", "Variability from", words("normal", "all"), "normal")
          .means("Which intervals enter the variability: those between normal beats, or all.");

  public static final Option<Averaging> AVERAGE =
      declare(Group.AVERAGE, "average", "Average", choice(Averaging.class))
          .means("How beats are combined. Default: the method's.");

  public static final Option<Boolean> AC_AT_SOUND =
      declare(
              POINTS,
              "ac",
              "AC is at the",
              choice(List.of(false, true), sound -> sound ? "sound" : "wave"),
              "wave")
          .means(
              "For tracked: the SCG's wave after the closure, as in the papers, or the onset of the second heart sound (S2).");

  public static final Option<Boolean> MO_AT_PEAK =
      declare(
              POINTS,
              "mo",
              "MO is the",
              choice(List.of(false, true), peak -> peak ? "peak" : "trough"),
              "trough")
          .means(
              "For tracked: the trough that ends the diastolic complex (Di Rienzo), or the peak after it (Sørensen).");

  /** The value of {@link #WAVES_FROM} that is no {@link Path}. */
  public static final String SUBJECT = "subject";

  public static final Option<Object> WAVES_FROM =
      declare(POINTS, "waves_from", "Same waves as in", ValueType.pathOr(SUBJECT))
          .means(
              "For tracked: a recording or saved analysis whose choice of waves to follow, corrections included. In a study also subject: each person's corrected or accepted recording, else the choice that all of theirs support best.");

  public static final Option<String> SEX =
      declare(POINTS, "sex", "Sex", words("male", "female").orInitial())
          .means("For the normal values that mozzini checks AC against.");

  public static final Option<Double> HEIGHT_M =
      declare(ENERGY, "height_m", "Height (m)", number(0.3, 2.8))
          .means("Body height, for the moments of inertia.");
  public static final Option<Double> MASS_KG =
      declare(ENERGY, "mass_kg", "Mass (kg)", number(1, 500))
          .means("Body mass, for kinetic energy.");

  public static final Option<Double> INERTIA_X = inertia("x", "left-right");
  public static final Option<Double> INERTIA_Y = inertia("y", "head-foot");
  public static final Option<Double> INERTIA_Z = inertia("z", "dorso-ventral");

  public static final Option<NightHours> NIGHT =
      declare(DAY, "night", "Night", text(NightHours::parse), "23:00-07:00")
          .means("The clock times of the night; all others are day.");
  public static final Option<LocalDateTime> START =
      declare(DAY, "start", "Clock time of the start", ValueType.clock())
          .means(
              "The clock time of the first sample, as in 08:30 or 2024-03-05T08:30:00. Default: the file's.");
  public static final Option<Path> DIARY =
      declare(DAY, "diary", "Diary", ValueType.file())
          .means("A table of periods that tells day from night; it overrides night.");
  public static final Option<Double> STILL_MG =
      declare(
              DAY,
              "still_mg",
              "Motionless under (mg)",
              number(0.1, 1000),
              Numbers.brief(Activity.STILL_UNDER_MG))
          .means(
              "A 5-s segment is motionless if the standard deviation of the acceleration's magnitude is under this.");

  public static final Option<Boolean> FIGURES =
      declare(OUTPUT, "figures", "Figures and report", flag(), "true")
          .means("false skips the figures and the report.");
  public static final Option<Boolean> SEGMENT_AVERAGES =
      declare(OUTPUT, "segment_averages", "Write segment averages", flag())
          .means(
              "Writes the average of every motionless segment. Default: only for di-rienzo-ambulant.");
  public static final Option<Boolean> ACCEPT_CHANGED =
      declare(OUTPUT, "accept_changed", "Accept a changed recording", flag(), "false")
          .means("Opens a saved analysis although its recording has changed since.");

  public static final Option<String> SAVED =
      declare(OUTPUT, "saved", "Saved analyses", words("use", "ignore"), "use")
          .means(
              "For a study: whether the NAME.seismoj beside a recording is applied, with its settings and corrections.");

  public static final Option<String> OUTCOMES =
      declare(OUTPUT, "outcomes", "Outcomes", text(keys -> keys))
          .means(
              "For a study: the measures over which Holm's adjustment runs, as in lvet_ms,pep_ms. Default: those of release 1.0.");

  // The limits of the published methods that depend on the sensor or the people studied.
  private static final SleepSettings SLEEP = SleepSettings.DEFAULT;
  private static final MozziniSettings MOZZINI = MozziniSettings.DEFAULT;
  static final Option<Double> SLEEP_SPAN_MG =
      limit("sleep_span_mg", "Largest span (mg)", 1e4, SLEEP.largestMg())
          .means("For di-rienzo-sleep: a beat whose SCG spans more is an artefact.");
  static final Option<Double> SLEEP_VARIANCE_MG2 =
      limit("sleep_variance_mg2", "Largest variance (mg²)", 1e8, SLEEP.largestVarianceMg2())
          .means("For di-rienzo-sleep: a beat whose SCG has a larger variance is an artefact.");
  static final Option<Double> SLEEP_RISE =
      limit("sleep_rise", "Least rise from ICP", 5, SLEEP.rise())
          .means(
              "For both di-rienzo methods: how far MC and AO stand above ICP, as a share of its depth.");
  static final Option<Double> SLEEP_IRP_MG =
      limit("sleep_irp_mg", "Least IRP (mg)", 1e3, SLEEP.leastIrpMg())
          .means(
              "For both di-rienzo methods: the least sum of IRP's heights above the minima beside it.");
  static final Option<Double> QTC_LOW_MS =
      limit("qtc_low_ms", "Shortest QTc (ms)", 1e3, MOZZINI.qtc().fromMs())
          .means(
              "For mozzini: a beat with a shorter QT, corrected by Bazett's formula, gets no AC.");
  static final Option<Double> QTC_HIGH_MS =
      limit("qtc_high_ms", "Longest QTc (ms)", 1e3, MOZZINI.qtc().toMs())
          .means("For mozzini: a beat with a longer corrected QT gets no AC.");
  static final Option<Double> QS2_TOLERANCE_MS =
      limit("qs2_tolerance_ms", "QS2 tolerance (ms)", 1e3, MOZZINI.qs2ToleranceMs())
          .means("For mozzini: how far Q to AC may lie from Weissler's normal value.");

  private Options() {}

  /** All options, in the order of the reference. */
  public static List<Option<?>> all() {
    return List.copyOf(BY_KEY.values());
  }

  /** The options of some groups, group by group. */
  public static List<Option<?>> in(Group... groups) {
    return Stream.of(groups)
        .flatMap(group -> all().stream().filter(option -> option.group() == group))
        .toList();
  }

  /**
   * The option with a key.
   *
   * @throws InputException naming the nearest key, if there is none
   */
  public static Option<?> named(String key) {
    Option<?> option = BY_KEY.get(key);
    return option != null ? option : Spelling.find("option", key, all(), Option::key);
  }

  private static Option<Double> inertia(String axis, String name) {
    return declare(
            ENERGY, "inertia_" + axis, "Inertia about " + axis + " (kg·m²)", number(0.001, 200))
        .means("The moment of inertia about the " + name + " axis. Default: from height and mass.");
  }

  private static Draft<Double> limit(String key, String caption, double most, double fallback) {
    return declare(POINTS, key, caption, number(0, most), Numbers.brief(fallback));
  }

  private static <T> Draft<T> declare(Group group, String key, String caption, ValueType<T> type) {
    return declare(group, key, caption, type, "");
  }

  private static <T> Draft<T> declare(
      Group group, String key, String caption, ValueType<T> type, String fallback) {
    return help -> {
      var option = new Option<>(key, group, false, caption, type, fallback, help);
      BY_KEY.put(key, option);
      return option;
    };
  }

  /** A declaration that lacks only its help. */
  private interface Draft<T> {
    Option<T> means(String help);
  }
}
