package org.seismoj.signal;

import java.util.List;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;

/**
 * A signal as it is analysed.
 *
 * @param filter what was done to it, for a methods paragraph
 */
public record Filtered(Signal signal, String filter, List<Message> warnings) {
  public static Filtered bandPassed(String what, Signal raw, Band band, int order) {
    String rate = Numbers.brief(raw.rateHz()) + " Hz";
    if (!band.fits(raw.rateHz())) {
      throw new InputException(
          "the " + what + "'s rate of " + rate + " cannot carry a band of " + band);
    }
    Band used = band.clampedTo(raw.rateHz());
    String filter = "zero-phase Butterworth band-pass of order " + order + ", " + used;
    String text = "The {}'s band is {}, not {}: a rate of {} carries no more.";
    Message narrowed = Message.Kind.NARROWED_BAND.warning(text, what, used, band, rate);
    List<Message> warnings = used.equals(band) ? List.of() : List.of(narrowed);
    return new Filtered(Signals.bandPassed(raw, used, order), filter, warnings);
  }
}
