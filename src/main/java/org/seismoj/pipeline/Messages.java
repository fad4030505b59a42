package org.seismoj.pipeline;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.seismoj.ecg.EcgNoise;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.recording.Role;
import org.seismoj.sensor.Sensors;

/**
 * What a user should know about an analysis, a sentence each.
 *
 * @param warnings what may make a number wrong, or leaves a main result out
 * @param notes why cells are empty that need more than the recording gives
 */
public record Messages(List<String> warnings, List<String> notes) {
  /** The warnings, then the notes. */
  public List<String> all() {
    return Stream.concat(warnings.stream(), notes.stream()).toList();
  }

  static Messages of(Analysis analysis, Pipeline pipeline) {
    Sensors sensors = analysis.sensors();
    var warnings = new LinkedHashSet<>(sensors.warnings());
    var notes = new LinkedHashSet<String>();
    analysis.scg().ifPresent(filtered -> warnings.addAll(filtered.warnings()));
    analysis.ecg().ifPresent(filtered -> warnings.addAll(filtered.warnings()));
    warnings.addAll(analysis.clock().warnings());
    warnings.addAll(pipeline.beats.get().warnings());
    analysis
        .ecg()
        .filter(filtered -> analysis.beats().fromEcg())
        .flatMap(filtered -> EcgNoise.warning(filtered.signal(), analysis.beats().timesS()))
        .ifPresent(warnings::add);
    if (analysis.beats().count() == 0) {
      warnings.add(
          analysis.beats().fromEcg() && sensors.scg().isPresent()
              ? "No beats were found in the ECG; ecg=none looks for them in the SCG."
              : "No beats were found.");
    } else if (sensors.scg().isPresent()) {
      warnings.addAll(pipeline.findings.get().warnings());
      warnings.addAll(analysis.points().warnings());
      warnings.addAll(missingFiducials(analysis));
      analysis
          .whyNoQ()
          .ifPresent(why -> warnings.add("Q onset, PEP and QS2 are empty: " + why + "."));
      if (!sensors.scg().get().calibrated()) {
        notes.add("Amplitudes in mg need the SCG's unit (acc_unit).");
      }
      boolean postureExpected =
          sensors.motion().accInMg() && sensors.motion().present(Role.acceleration()).size() == 3;
      (postureExpected ? warnings : notes).addAll(analysis.activity().warnings());
      notes.addAll(analysis.energy().warnings());
    }
    return new Messages(List.copyOf(warnings), List.copyOf(notes));
  }

  private static List<String> missingFiducials(Analysis analysis) {
    var byReason = new LinkedHashMap<String, StringJoiner>();
    for (Point point : Point.values()) {
      Fiducial fiducial = analysis.points().fiducial(point);
      if (!fiducial.isFound()) {
        byReason
            .computeIfAbsent(fiducial.reason(), reason -> new StringJoiner(", "))
            .add(point.name());
      }
    }
    return byReason.entrySet().stream()
        .map(entry -> "No " + entry.getValue() + " on the averaged beat: " + entry.getKey() + ".")
        .toList();
  }
}
