package org.seismoj.fiji.view.recording;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.seismoj.breath.Breathing;
import org.seismoj.fiji.view.window.MinMaxPyramid;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Scale;
import org.seismoj.sensor.Lead;
import org.seismoj.signal.Filtered;
import org.seismoj.signal.Signal;

/**
 * A channel as the recording's window shows it.
 *
 * @param filtered for the ECG and the SCG as analysed; other motion axes get the SCG's band
 */
record Lane(Lead lead, MinMaxPyramid raw, MinMaxPyramid filtered) {
  /** The ECG, the SCG, and then the recording's other leads. */
  static List<Lane> allOf(Analysis analysis) {
    return analysis.sensors().leads().stream()
        .sorted(Comparator.comparing(Lead::kind))
        .map(lead -> of(lead, analysis))
        .toList();
  }

  /** The wave that some breaths were read from, if there are any. */
  static Optional<Lane> of(Breathing breathing) {
    if (!breathing.shows()) return Optional.empty();
    String name = "Breathing: " + breathing.source() + ", inspiration shaded";
    var wave = new MinMaxPyramid(breathing.wave());
    return Optional.of(
        new Lane(new Lead(name, Lead.Kind.BREATHING, "", breathing.wave()), wave, wave));
  }

  Lead.Kind kind() {
    return lead.kind();
  }

  boolean isAnalysed() {
    return kind() == Lead.Kind.ECG || kind() == Lead.Kind.SCG;
  }

  MinMaxPyramid samples(boolean wantFiltered) {
    return wantFiltered ? filtered : raw;
  }

  /** Such as "SCG: acc_z (mg)". */
  String label() {
    boolean plain = !isAnalysed() || lead.name().equalsIgnoreCase(kind().name());
    return (plain ? "" : kind() + ": ") + Scale.labelOf(lead.name(), lead.unit());
  }

  private static Lane of(Lead lead, Analysis analysis) {
    Optional<Signal> filtered =
        switch (lead.kind()) {
          case ECG -> analysis.ecg().map(Filtered::signal);
          case SCG -> analysis.scg().map(Filtered::signal);
          case ACCELERATION, ROTATION -> analysis.settings().inScgBand(lead.signal());
          default -> Optional.empty();
        };
    var raw = new MinMaxPyramid(lead.signal());
    return new Lane(lead, raw, filtered.map(MinMaxPyramid::new).orElse(raw));
  }
}
