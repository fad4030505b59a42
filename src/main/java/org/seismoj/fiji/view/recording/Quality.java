package org.seismoj.fiji.view.recording;

import java.awt.Color;
import org.jspecify.annotations.Nullable;
import org.seismoj.beat.Beats;
import org.seismoj.measure.Measures;

/** How well a beat went. The classes by AO and AC are those of the table of beats. */
enum Quality {
  /** Before the points are looked for, or where there is no SCG. */
  REGULAR("regular", 0x9CC3E0),
  COMPLETE("AO and AC", 0x9CC3E0),
  SYSTOLE_ONLY("no AC", 0xF0C35A),
  NO_POINTS("no AO", 0xD55E00),
  ODD_INTERVAL("odd interval", 0x5B3A8C),
  ECTOPIC("ectopic", 0xCC79A7),
  EXCLUDED("excluded", 0xC4C9CF);

  /** Breathing rarely changes an interval by this ratio; a false, missed or ectopic beat does. */
  private static final double ODD_RATIO = 1.3;

  private final String label;
  private final int rgb;

  Quality(String label, int rgb) {
    this.label = label;
    this.rgb = rgb;
  }

  String label() {
    return label;
  }

  Color colour() {
    return new Color(rgb);
  }

  boolean isDoubtful() {
    return this == SYSTOLE_ONLY || this == NO_POINTS || this == ODD_INTERVAL || this == ECTOPIC;
  }

  /** Of every beat; by its interval alone if {@code measures} is null. */
  static Quality[] of(Beats beats, @Nullable Measures measures) {
    var all = new Quality[beats.count()];
    for (int beat = 0; beat < all.length; beat++) {
      int beatClass = measures == null ? 0 : measures.beatClass(beat);
      if (beats.excluded()[beat]) {
        all[beat] = EXCLUDED;
      } else if (beatClass == 3) {
        all[beat] = NO_POINTS;
      } else if (hasOddInterval(beats, beat)) {
        all[beat] = ODD_INTERVAL;
      } else {
        all[beat] = beatClass == 0 ? REGULAR : beatClass == 1 ? COMPLETE : SYSTOLE_ONLY;
      }
    }
    return all;
  }

  /**
   * The first beat of the nearest run of doubtful beats of one kind, from a beat on in a direction
   * of ±1; or −1. A minute of movement is so passed in one step.
   */
  static int nextDoubtful(Quality[] all, int from, int direction) {
    for (int beat = from; beat >= 0 && beat < all.length; beat += direction) {
      if (all[beat].isDoubtful() && (beat == 0 || all[beat - 1] != all[beat])) return beat;
    }
    return -1;
  }

  private static boolean hasOddInterval(Beats beats, int beat) {
    if (beat == 0 || beats.excluded()[beat - 1]) return false;
    double ratio = beats.intervalsMs()[beat] / beats.intervalsMs()[beat - 1];
    return Double.isNaN(beats.intervalsMs()[beat]) || ratio > ODD_RATIO || ratio < 1 / ODD_RATIO;
  }
}
