package org.seismoj.io.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A kind of variable that tells about a signal, known by its usual names. Such a name may also say
 * which signal it means, before or after: {@code fs_ecg}, {@code accTime}.
 */
enum Companion {
  RATE(
      "fs(amp(le|ling)?|hz)?|sr|srate|sfreq|(samp(le|ling)?|acq(uisition)?)(rate|freq(uency)?|f)(hz)?|ratehz|samplespersec(ond)?"),
  /** Names that may as well be a heart rate's or a filter's. */
  LIKELY_RATE("rate|freq(uency)?|hz"),
  INTERVAL("dt|ts|isi|interval|samp(le|ling)(interval|period|time)"),
  TIME(
      "(t|ts|tt|tm|(tick)?times?|timestamps?|t(ime)?(vec(tor)?|axis|span))(s|sec|ms|us|ns|min|\\d+)?"),
  LABELS(
      "(ch(an(nel)?)?|col(umn)?|sig(nal)?|var(iable)?)?(labels?|names?|titles?)|channels|columns|headers?|leads"),
  UNITS("(ch(an(nel)?)?|sig(nal)?)?units?");

  /** More than any depth of structs. */
  private static final int NAMES_THE_SIGNAL = 100;

  private static final Pattern NO_LETTER = Pattern.compile("[^a-z0-9]");

  private final Pattern names;

  Companion(String names) {
    this.names = Pattern.compile(names);
  }

  /** Those of some variables that are of this kind and fit a signal best. */
  List<String> of(String signal, Stream<String> variables) {
    var byFit = new TreeMap<Integer, List<String>>();
    variables.forEach(
        variable ->
            byFit
                .computeIfAbsent(fit(signal, variable), unused -> new ArrayList<>())
                .add(variable));
    return byFit.isEmpty() || byFit.lastKey() < 0 ? List.of() : byFit.lastEntry().getValue();
  }

  /**
   * Negative for no fit; highest if it names the signal, then the nearer it is among the structs.
   */
  int fit(String signal, String variable) {
    String name = plain(nameOf(variable));
    int shared = 0;
    for (int i = 0;
        i < Math.min(signal.length(), variable.length()) && signal.charAt(i) == variable.charAt(i);
        i++) {
      if (signal.charAt(i) == '.') shared++;
    }
    int nearness = 2 * shared + (signal.startsWith(structOf(variable)) ? 1 : 0);
    Matcher kind = names.matcher(name);
    if (kind.matches()) return nearness;
    if (!kind.find(0)) return -1;
    String whole = plain(signal);
    for (int cut = 1; cut < name.length(); cut++) {
      String meant =
          kind.region(0, cut).matches()
              ? name.substring(cut)
              : kind.region(cut, name.length()).matches() ? name.substring(0, cut) : "";
      if (meant.length() > 2 && whole.contains(meant)) return NAMES_THE_SIGNAL + nearness;
    }
    return -1;
  }

  /** {@code rec.ecg} gives {@code ecg}. */
  static String nameOf(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /** {@code rec.ecg} gives {@code rec.}; a variable at the top gives "". */
  static String structOf(String path) {
    return path.substring(0, path.lastIndexOf('.') + 1);
  }

  private static String plain(String name) {
    return NO_LETTER.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
