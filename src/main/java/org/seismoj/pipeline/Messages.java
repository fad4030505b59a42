package org.seismoj.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.seismoj.base.Message;
import org.seismoj.base.Message.Kind;
import org.seismoj.base.Message.Severity;
import org.seismoj.beat.Beats;
import org.seismoj.ecg.EcgNoise;
import org.seismoj.ecg.RateCheck;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.ValvePoints;
import org.seismoj.sensor.Sensors;
import org.seismoj.settings.Options;

/** All that a user should know about an analysis, the most severe first. */
public record Messages(List<Message> all) {
  public Messages {
    all = all.stream().distinct().sorted(Comparator.comparing(Message::severity)).toList();
  }

  public List<Message> of(Severity... severities) {
    return all.stream()
        .filter(message -> List.of(severities).contains(message.severity()))
        .toList();
  }

  /** The warnings, as they are shown. */
  public List<String> warnings() {
    return of(Severity.WARNING).stream().map(Message::toString).toList();
  }

  /** The notes and hints, as they are shown. */
  public List<String> notes() {
    return of(Severity.NOTE, Severity.HINT).stream().map(Message::toString).toList();
  }

  /** The summary's {@code message}: the warnings and notes. */
  public String cell() {
    return Message.joined(of(Severity.WARNING, Severity.NOTE));
  }

  static Messages gather(Analysis analysis) {
    Sensors sensors = analysis.sensors();
    Beats beats = analysis.beats();
    var all = new ArrayList<>(sensors.warnings());
    analysis.scg().ifPresent(filtered -> all.addAll(filtered.warnings()));
    analysis.ecg().ifPresent(filtered -> all.addAll(filtered.warnings()));
    all.addAll(analysis.clock().warnings());
    all.addAll(analysis.get(Stages.RANGE).warnings());
    all.addAll(analysis.get(Stages.BEATS).warnings());
    analysis
        .ecg()
        .filter(filtered -> beats.fromEcg())
        .flatMap(filtered -> EcgNoise.warning(filtered.signal(), beats.timesS()))
        .ifPresent(all::add);
    sensors
        .ecg()
        .filter(lead -> beats.fromEcg() && analysis.settings().isGiven(Options.RATE_HZ))
        .flatMap(lead -> RateCheck.warning(lead.signal(), beats.timesS()))
        .ifPresent(all::add);
    if (beats.count() == 0) {
      all.add(noBeats(analysis));
    } else if (sensors.scg().isPresent()) {
      all.addAll(analysis.get(Stages.CHECKS).warnings());
      all.addAll(analysis.get(Stages.FOLLOWED).warnings());
      all.addAll(analysis.points().warnings());
      addMissingPoints(analysis.points(), all);
      Optional<String> noQ =
          analysis
              .whyNoQ()
              .filter(why -> Double.isNaN(analysis.measures().qOnsetMs()))
              .map("Q onset, PEP and QS2 are empty: %s."::formatted);
      noQ.map(Kind.NO_Q_ONSET::warning).ifPresent(all::add);
      Optional<Message> borrowed = ChannelBeats.borrowedPoints(analysis);
      if (borrowed.isPresent()) {
        // A rotation has no right way up.
        all.removeIf(message -> message.kind() == Kind.SCG_UPSIDE_DOWN);
        all.add(borrowed.get());
      } else if (!sensors.scg().get().calibrated()) {
        all.add(
            Kind.UNKNOWN_UNIT
                .note("Amplitudes in mg need the SCG's unit.")
                .withRemedy("Give acc_unit."));
      }
      all.addAll(analysis.activity().messages());
      all.addAll(analysis.energy().messages());
    }
    all.addAll(RhythmStages.messages(analysis));
    return new Messages(all);
  }

  /** The things that lack a value, as in "AC, MO", by their reason; an empty reason is none. */
  public static Map<String, String> byReason(List<String> things, List<String> reasons) {
    var byReason = new LinkedHashMap<String, String>();
    for (int i = 0; i < things.size(); i++) {
      byReason.merge(reasons.get(i), things.get(i), (a, b) -> a + ", " + b);
    }
    byReason.remove("");
    return byReason;
  }

  private static Message noBeats(Analysis analysis) {
    boolean fromEcg = analysis.beats().fromEcg();
    String text =
        (fromEcg ? "No beats were found in the ECG." : "No beats were found.")
            + " One possible cause is a heart rate outside 30 to "
            + (fromEcg ? 240 : 220)
            + " bpm, as in small animals or with a wrong sampling rate.";
    boolean hasScg = analysis.sensors().scg().isPresent();
    return Kind.NO_BEATS
        .warning(text)
        .withRemedy(fromEcg && hasScg ? "With ecg=none they are looked for in the SCG." : "");
  }

  private static void addMissingPoints(ValvePoints found, List<Message> all) {
    List<String> reasons = Stream.of(Point.values()).map(p -> found.fiducial(p).reason()).toList();
    byReason(Stream.of(Point.values()).map(Point::name).toList(), reasons)
        .forEach(
            (reason, points) -> {
              String text = "No " + points + " on the averaged beat: " + reason + ".";
              boolean expected = !reason.equals(Fiducial.NOT_IN_METHOD);
              all.add(expected ? Kind.MISSING_POINT.warning(text) : Kind.MISSING_POINT.hint(text));
            });
  }
}
