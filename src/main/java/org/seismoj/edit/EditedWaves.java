package org.seismoj.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seismoj.ecg.EcgWaves;

/** The ECG's waves after the user's edits of the Q onset. */
public final class EditedWaves {
  private EditedWaves() {}

  /**
   * A Q onset that is set on the averaged beat goes, as far before R, to every beat that has one;
   * if none has, to all.
   */
  public static EcgWaves of(
      EcgWaves found, double[] beatsS, Optional<Double> averageMs, List<Edit.SetPoint> single) {
    if (averageMs.isEmpty() && single.isEmpty()) return found;
    double[] onsetsS = found.qOnsetS().clone();
    boolean none = Arrays.stream(onsetsS).allMatch(Double::isNaN);
    for (int beat = 0; averageMs.isPresent() && beat < onsetsS.length; beat++) {
      if (none || !Double.isNaN(onsetsS[beat])) {
        onsetsS[beat] = beatsS[beat] + averageMs.get() / 1000;
      }
    }
    for (Edit.SetPoint edit : single) {
      int beat = EditedBeats.beatAt(beatsS, edit.beatS());
      if (beat >= 0) onsetsS[beat] = edit.timeS();
    }
    return new EcgWaves(onsetsS, found.qPeakS(), found.tEndS(), found.whyNoT());
  }
}
