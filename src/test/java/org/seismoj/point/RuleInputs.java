package org.seismoj.point;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.Activity;
import org.seismoj.base.Progress;
import org.seismoj.beat.Averaging;
import org.seismoj.beat.Beats;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.recording.Motion;
import org.seismoj.signal.Band;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Simulation;

/** Inputs of point rules for tests, filtered as by default. */
public final class RuleInputs {
  private static final Band ECG_BAND = new Band(0.5, 40);

  private RuleInputs() {}

  public static PointRule.Input of(Signal rawScg, @Nullable Signal ecg, double[] anchorsS) {
    var beats = Beats.of(anchorsS, ecg != null, TimeRanges.NONE, TimeRanges.NONE);
    return of(rawScg, ecg, beats);
  }

  public static PointRule.Input of(Simulation simulation) {
    return of(simulation.scg(), simulation.ecg(), simulation.truth().rS());
  }

  public static PointRule.Input of(Signal rawScg, @Nullable Signal ecg, Beats beats) {
    return of(rawScg, List.of(), ecg, beats);
  }

  public static PointRule.Input of(
      Signal rawScg, List<Signal> otherAxes, @Nullable Signal ecg, Beats beats) {
    var noMotion = new Motion(Map.of(), false, false);
    return new PointRule.Input(
        Signals.bandPassed(rawScg, new Band(5, 40), 4),
        rawScg,
        otherAxes,
        false,
        ecg == null ? null : Signals.bandPassed(ecg, ECG_BAND, 4),
        beats,
        EcgWaves.none(beats.count()),
        Activity.of(noMotion, rawScg.endS(), Activity.STILL_UNDER_MG, Progress.NONE),
        Averaging.MEAN);
  }

  /** A signal's samples in memory, to be changed. */
  public static Trace copy(Signal signal) {
    return new Trace(signal.read(0, (int) signal.length()), signal.rateHz(), signal.startS());
  }
}
