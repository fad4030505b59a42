package org.seismoj.fiji.view.recording;

import java.util.ArrayList;
import java.util.List;
import org.seismoj.fiji.view.window.MinMaxPyramid;
import org.seismoj.pipeline.Analysis;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Role;
import org.seismoj.sensor.Lead;
import org.seismoj.sensor.Sensors;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Band;
import org.seismoj.signal.Filtered;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;

/**
 * A channel as the recording's window shows it.
 *
 * @param filtered for the ECG and the SCG as analysed; other motion axes get the SCG's band
 */
record Lane(String name, String unit, Kind kind, MinMaxPyramid raw, MinMaxPyramid filtered) {
  /** What a channel is to the analysis. */
  enum Kind {
    ECG,
    SCG,
    OTHER
  }

  /** The ECG, the SCG, and then the recording's other channels. */
  static List<Lane> allOf(Analysis analysis) {
    var lanes = new ArrayList<Lane>();
    Sensors sensors = analysis.sensors();
    sensors.ecg().ifPresent(ecg -> lanes.add(of(ecg, Kind.ECG, analysis.ecg().orElseThrow())));
    sensors.scg().ifPresent(scg -> lanes.add(of(scg, Kind.SCG, analysis.scg().orElseThrow())));
    List<String> used = new ArrayList<>(lanes.stream().map(Lane::name).toList());
    for (Channel channel : analysis.recording().channels()) {
      if (!used.remove(channel.name())) lanes.add(of(channel, analysis.settings()));
    }
    return List.copyOf(lanes);
  }

  MinMaxPyramid samples(boolean wantFiltered) {
    return wantFiltered ? filtered : raw;
  }

  /** Such as "SCG: acc_z (mg)". */
  String label() {
    boolean plain = kind == Kind.OTHER || name.equalsIgnoreCase(kind.name());
    return (plain ? "" : kind + ": ") + name + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  private static Lane of(Lead source, Kind kind, Filtered filtered) {
    String unit = !source.calibrated() ? "" : kind == Kind.ECG ? "mV" : "mg";
    return new Lane(
        source.name(),
        unit,
        kind,
        new MinMaxPyramid(source.signal()),
        new MinMaxPyramid(filtered.signal()));
  }

  private static Lane of(Channel channel, Settings settings) {
    Signal signal = channel.signal();
    Band band = settings.scgBand();
    var raw = new MinMaxPyramid(signal);
    boolean motion =
        Role.acceleration().contains(channel.role()) || Role.rotation().contains(channel.role());
    MinMaxPyramid filtered =
        motion && band.fits(signal.rateHz())
            ? new MinMaxPyramid(
                Signals.bandPassed(
                    signal, band.clampedTo(signal.rateHz()), settings.get(Options.ORDER)))
            : raw;
    return new Lane(channel.name(), channel.unit().symbol(), Kind.OTHER, raw, filtered);
  }
}
