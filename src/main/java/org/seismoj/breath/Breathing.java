package org.seismoj.breath;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * A recording's breaths.
 *
 * @param source the channel or signal that they came from; empty if none shows any
 * @param wave what they were read from: rising in inspiration, about 1 high, NaN where none show
 * @param breaths in order, and apart
 */
public record Breathing(String source, boolean fromBelt, Trace wave, List<Breath> breaths) {
  public static final Breathing NONE =
      new Breathing("", false, new Trace(new double[0], BreathSource.RATE_HZ, 0), List.of());

  /** A smaller share of doubtful breaths changes the averages by phase little. */
  private static final double NOTICEABLE = 0.25;

  /**
   * From the start of one inspiration to that of the next.
   *
   * @param peakS the end of inspiration
   * @param sure whether inspiration is well told from expiration
   */
  public record Breath(double fromS, double peakS, double toS, boolean sure) {
    public double perMinute() {
      return 60 / (toS - fromS);
    }

    /** From 0 to 0.5 in inspiration, and on to 1 in expiration. */
    double phaseAt(double timeS) {
      return timeS < peakS
          ? (timeS - fromS) / (peakS - fromS) / 2
          : 0.5 + (timeS - peakS) / (toS - peakS) / 2;
    }
  }

  /**
   * The beats, whose rate confirms a breathing wave and tells which way up it is.
   *
   * @param sinusMs each beat's interval; NaN unless it is normal-to-normal in a regular rhythm
   */
  public record Heart(double[] timesS, double[] sinusMs) {}

  /** Within a range but for its exclusions, from the first source in which breathing shows. */
  public static Breathing of(
      List<BreathSource> sources,
      Heart heart,
      TimeRanges.Range range,
      TimeRanges exclusions,
      Progress progress) {
    for (BreathSource source : sources) {
      Breathing found = new BreathFinder(source, range, exclusions).find(heart, progress);
      if (found.shows()) return found;
    }
    return NONE;
  }

  /** What is missing and why, given the name of the recording's belt. */
  public List<Message> messages(Optional<String> belt) {
    Message.Kind kind = Message.Kind.BREATHING;
    if (belt.isPresent() && !fromBelt) {
      String instead = shows() ? "; they were inferred from the " + source + "." : ".";
      return List.of(kind.warning("No breaths show in " + belt.get() + instead));
    }
    String remedy = "A belt's channel can be named with resp.";
    if (!shows()) return List.of(kind.hint("No breathing shows.").withRemedy(remedy));
    long doubtful = breaths.stream().filter(breath -> !breath.sure).count();
    if (doubtful < NOTICEABLE * breaths.size()) return List.of();
    return List.of(
        kind.note("Inspiration may have been taken for expiration: the evidence is weak."));
  }

  public boolean shows() {
    return !breaths.isEmpty();
  }

  /** The median rate; NaN without breaths. */
  public double perMinute() {
    return Quantiles.median(breaths.stream().mapToDouble(Breath::perMinute).toArray());
  }

  /** The phase at rising times; NaN where it is unknown. */
  public double[] phases(double[] timesS) {
    return at(timesS, Breath::phaseAt);
  }

  /** The rate of the breath that holds each of some rising times, or NaN. */
  public double[] ratesPerMinute(double[] timesS) {
    return at(timesS, (breath, timeS) -> breath.perMinute());
  }

  private double[] at(double[] timesS, ToDoubleBiFunction<Breath, Double> value) {
    double[] values = new double[timesS.length];
    int k = 0;
    for (int i = 0; i < timesS.length; i++) {
      while (k < breaths.size() && breaths.get(k).toS <= timesS[i]) k++;
      boolean within = k < breaths.size() && breaths.get(k).fromS <= timesS[i];
      values[i] = within ? value.applyAsDouble(breaths.get(k), timesS[i]) : Double.NaN;
    }
    return values;
  }
}
