package org.seismoj.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.seismoj.activity.NightHours;
import org.seismoj.base.Numbers;
import org.seismoj.base.Version;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Averaging;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.point.Point;
import org.seismoj.sensor.Lead;
import org.seismoj.sensor.Sensors;
import org.seismoj.settings.Method;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Filtered;

/** A paragraph for a manuscript, which says what was done to this recording and nothing else. */
public final class MethodsText {
  private final Analysis analysis;
  private final Settings settings;
  private final StringJoiner text = new StringJoiner(" ");

  private MethodsText(Analysis analysis) {
    this.analysis = analysis;
    settings = analysis.settings();
  }

  /** The paragraph, as plain text. */
  public static String of(Analysis analysis) {
    var methods = new MethodsText(analysis);
    methods.signals();
    methods.beats();
    analysis.average().ifPresent(methods::points);
    methods.variabilityAndEnergy();
    if (DaySection.applies(analysis)) methods.dayAndNight();
    String corrected = analysis.corrections().describe();
    methods.say(
        corrected.isEmpty()
            ? "No result was corrected by hand."
            : "The automatic result was corrected by hand (" + corrected + ").");
    return methods.text.toString();
  }

  private void say(String sentence) {
    text.add(sentence);
  }

  private void signals() {
    say(
        ("The recording (" + Numbers.duration(analysis.durationS()) + ")")
            + (" was analysed with SeismoJ " + Version.CURRENT + "."));
    if (analysis.settings().isGiven(Options.RANGE_S)) {
      String from = Numbers.brief(analysis.range().fromS());
      say(
          "It was the stretch from "
              + from
              + " to "
              + Numbers.brief(analysis.range().toS())
              + " s of its file.");
    }
    Sensors sensors = analysis.sensors();
    String what = isRotation() ? "gyrocardiogram (GCG)" : "seismocardiogram (SCG)";
    analysis.scg().ifPresent(scg -> signal(what, sensors.scg().orElseThrow(), scg));
    if (sensors.scgFlipped()) say("Its sign was inverted.");
    if (!analysis.beats().fromEcg()) return;
    analysis.ecg().ifPresent(ecg -> signal("ECG", sensors.ecg().orElseThrow(), ecg));
    settings
        .find(Options.ECG_DELAY_MS)
        .filter(ms -> ms != 0)
        .ifPresent(ms -> say("An ECG delay of " + Numbers.brief(ms) + " ms was compensated."));
  }

  private boolean isRotation() {
    return ChannelBeats.borrowedPoints(analysis).isPresent();
  }

  private void signal(String what, Lead source, Filtered filtered) {
    String rate = Numbers.brief(source.signal().rateHz());
    say("The " + what + ", sampled at " + rate + " Hz, was filtered (" + filtered.filter() + ").");
  }

  private void beats() {
    int count = analysis.beats().count();
    say(
        finder()
            + "; "
            + Rounded.count(count, "beat")
            + (count == 1 ? " was" : " were")
            + " found.");
  }

  private String finder() {
    if (settings.find(Options.R_TIMES).isPresent()) return "The times of R peaks were imported";
    if (analysis.beats().fromEcg()) {
      return "R peaks were detected with an algorithm of the Pan–Tompkins family";
    }
    return settings.method() == Method.SOLBIATI
        ? "Beats were detected without an ECG, by cross-correlation with a 400-ms template"
        : "Beats were detected without an ECG, by matching a template learnt from the recording";
  }

  private void points(AveragedBeat beat) {
    boolean mean = settings.get(Options.AVERAGE) == Averaging.MEAN;
    say(
        ("The averaged beat was the " + (mean ? "mean" : "median") + " of ")
            + (Rounded.count(beat.beats(), "beat") + ", aligned on ")
            + (analysis.beats().fromEcg() ? "the R peak" : "the systolic complex")
            + ", without outliers.");
    List<String> found =
        Arrays.stream(Point.values())
            .filter(this::isLocated)
            .map(point -> point.meaning() + " (" + point + ")")
            .toList();
    if (found.isEmpty()) return;
    boolean own = settings.method() == Method.TRACKED;
    say(
        "The points of "
            + Rounded.joined(found)
            + " were located with "
            + settings.method().title()
            + (own ? "." : ", as SeismoJ implements it."));
    if (isRotation()) {
      say("These rules were made for an acceleration, and were borrowed for the rotation.");
    }
    if (own) tracking();
    say("AO was found in " + QualitySection.share(analysis, 2) + " of the beats,");
    say("and both AO and AC in " + QualitySection.share(analysis, 1) + ".");
    definitions();
  }

  private boolean isLocated(Point point) {
    return hasValue(
        analysis.points().fiducial(point).timeMs(), analysis.points().beats().timesS(point));
  }

  private static boolean hasValue(double ofAverage, double[] ofBeats) {
    return Double.isFinite(ofAverage) || Arrays.stream(ofBeats).anyMatch(Double::isFinite);
  }

  private void tracking() {
    say(
        "This method chooses the waves with a fitted model, on averages of beats that are alike in shape and rate, and"
            + " follows them into single beats by local alignment.");
    if (isLocated(Point.AC)) {
      say(
          settings.get(Options.AC_AT_SOUND)
              ? "AC was placed at S2."
              : "AC was placed on the wave that follows S2.");
    }
    if (!analysis.wavesFrom().isEmpty()) {
      say("The choice of waves followed that of the recording " + analysis.wavesFrom() + ".");
    }
    if (!isLocated(Point.MO)) return;
    say(
        settings.moWave().equals("peak")
            ? "MO was taken as the peak after the trough that ends the diastolic complex."
            : "MO was taken as the trough that ends the diastolic complex.");
  }

  private void definitions() {
    var defined = new ArrayList<String>();
    for (Index index : List.of(Index.PEP, Index.ICT, Index.LVET, Index.IRT)) {
      if (!hasValue(analysis.measures().ofAverage(index), analysis.measures().series(index))) {
        continue;
      }
      // Their meanings read "Name: from to".
      String[] parts = index.meaning().split(": ", 2);
      defined.add(
          "the " + parts[0].toLowerCase(Locale.ROOT) + " (" + index.label() + ") from " + parts[1]);
    }
    if (!defined.isEmpty()) {
      say("We measured " + Rounded.joined(defined) + ".");
    }
  }

  private void variabilityAndEnergy() {
    String rhythm = RhythmSections.methods(analysis);
    if (!rhythm.isEmpty()) say(rhythm);
    var kinds = new ArrayList<String>();
    if (!Double.isNaN(analysis.energy().linearUjs())) kinds.add("linear");
    if (!Double.isNaN(analysis.energy().rotationalUjs())) kinds.add("rotational");
    if (kinds.isEmpty()) return;
    say(
        "Following Solbiati et al., "
            + Rounded.joined(kinds)
            + " kinetic energy was integrated over each cardiac cycle, and the median taken.");
  }

  private void dayAndNight() {
    if (analysis.activity().isMeasured()) {
      say(
          "A 5-s segment counted as motionless if the standard deviation of the acceleration's"
              + (" magnitude was under " + Numbers.brief(analysis.activity().stillUnderMg()))
              + " mg.");
    }
    if (analysis.clock().dayNight().known()) {
      NightHours night = settings.get(Options.NIGHT);
      say(
          settings.find(Options.DIARY).isPresent()
              ? "Night was taken from a diary."
              : "Night was taken to last from " + night.from() + " to " + night.to() + ".");
    }
    if (analysis.rhythms().profile(Index.RR).cosinor() != null) {
      say("A 24-hour cosinor was fitted to the hourly medians of each index by least squares.");
    }
  }
}
