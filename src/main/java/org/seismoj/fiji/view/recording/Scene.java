package org.seismoj.fiji.view.recording;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.measure.Measures;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.plot.Ticks;
import org.seismoj.point.Point;
import org.seismoj.rhythm.HeartRhythm;
import org.seismoj.sensor.Lead;
import org.seismoj.signal.Sorted;

/**
 * What the recording's window shows of an analysis. All of it has been computed, so the event
 * thread may ask the analysis for anything that the step includes.
 *
 * @param breathing the wave that the breaths were read from; empty without beats or breaths
 * @param beatsS empty until the beats are looked for
 */
public record Scene(
    Analysis analysis,
    Step step,
    List<Lane> lanes,
    double[] beatsS,
    Quality[] quality,
    Optional<Lane> breathing) {
  /** A beat begins this long before its anchor, with the P wave. */
  static final double LEAD_IN_S = 0.15;

  /**
   * Computes as far as the step. It takes over the lanes of the scene before, if they still hold.
   */
  static Scene of(Analysis analysis, Step step, @Nullable Scene before) {
    List<Lane> lanes =
        before != null && signals(before.analysis).equals(signals(analysis))
            ? before.lanes
            : Lane.allOf(analysis);
    if (!step.reaches(Step.BEATS)) {
      return new Scene(analysis, step, lanes, new double[0], new Quality[0], Optional.empty());
    }
    Measures measures = step == Step.POINTS ? analysis.measures() : null;
    Quality[] quality = Quality.of(analysis.beats(), analysis.scg().isPresent() ? measures : null);
    HeartRhythm rhythm = analysis.get(RhythmStages.RHYTHM);
    Arrays.setAll(quality, beat -> rhythm.isEctopic(beat) ? Quality.ECTOPIC : quality[beat]);
    Optional<Lane> breathing = Lane.of(analysis.get(RhythmStages.BREATHING));
    return new Scene(analysis, step, lanes, analysis.beats().timesS(), quality, breathing);
  }

  Ticks ticks() {
    return Ticks.times(analysis.recording().durationS(), analysis.clock().start());
  }

  boolean hasBeats() {
    return step.reaches(Step.BEATS);
  }

  boolean hasPoints() {
    return step == Step.POINTS && analysis.scg().isPresent();
  }

  /** The kind of lane that the beats were found in. */
  Lead.Kind lead() {
    return analysis.ecg().isPresent() && analysis.beats().fromEcg() ? Lead.Kind.ECG : Lead.Kind.SCG;
  }

  double pointS(Point point, int beat) {
    return analysis.points().beats().timesS(point)[beat];
  }

  /** The beat whose waves lie at a time, or −1. */
  int beatAt(double timeS) {
    int beat = Sorted.firstFrom(beatsS, timeS + LEAD_IN_S) - 1;
    return beat >= 0 && timeS - beatsS[beat] < 2 ? beat : -1;
  }

  /** A beat's numbers, and why any of them is missing. */
  String describe(int beat) {
    boolean odd = quality[beat] == Quality.ODD_INTERVAL || quality[beat] == Quality.ECTOPIC;
    return Captions.beat(analysis, beat, step == Step.POINTS)
        + (odd ? Captions.AND + quality[beat].label() : "");
  }

  private static List<Object> signals(Analysis analysis) {
    return List.of(analysis.sensors(), analysis.ecg(), analysis.scg());
  }
}
