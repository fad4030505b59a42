package org.seismoj.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.base.Words;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.EnsembleAverage;
import org.seismoj.beat.Spectrogram;
import org.seismoj.recording.Role;
import org.seismoj.sensor.ShownLead;
import org.seismoj.sensor.ShownLead.Nature;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Band;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Filtered;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.SoundEnvelope;

/**
 * Any channel on the analysis's beats. Motion gets the SCG's band and a sound becomes its envelope.
 * All else gets the ECG's band, which keeps the shape of a pulse and removes its drift.
 */
public record ChannelBeats(Analysis analysis, ShownLead lead) {
  /** The key by which a command names a channel. */
  public static final String KEY = "channel";

  static final Stage<List<ShownLead>> LEADS =
      a -> ShownLead.allOf(a.recording(), a.sensors(), a.settings());

  /** Enough for a smooth average, and quick for the many channels of a long recording. */
  private static final int MOST_BEATS = 128;

  /** For what nearly every recording pays for: the chest sensor's axes, and the spectrogram. */
  private static final int FEWER_BEATS = 64;

  /** A slower channel cannot show a beat's waves. */
  private static final double LEAST_RATE_HZ = 20;

  /** A channel at a higher rate, such as that of audio, is thinned before it is filtered. */
  private static final double SAMPLES_A_WAVE = 25;

  /** Holds the systolic complex, with or without an ECG, and ends before the valve closes. */
  private static final double SYSTOLE_FROM_S = -0.1;

  private static final double SYSTOLE_TO_S = 0.2;

  /** An accelerometer on the chest feels nothing of the heart above this. */
  private static final double HIGHEST_MOTION_HZ = 200;

  /** Every channel, in the recording's order. */
  public static List<ChannelBeats> all(Analysis analysis) {
    return analysis.get(LEADS).stream().map(lead -> new ChannelBeats(analysis, lead)).toList();
  }

  public static Optional<ChannelBeats> first(Analysis analysis, Nature nature) {
    return all(analysis).stream().filter(channel -> channel.is(nature)).findFirst();
  }

  /**
   * The channel with a name or number; empty if the text asks for the default.
   *
   * @throws InputException listing the channels, if there is no such channel
   */
  public static Optional<ChannelBeats> named(Analysis analysis, String text) {
    int index = ShownLead.indexOf(analysis.recording(), KEY, text);
    return index < 0 ? Optional.empty() : Optional.of(all(analysis).get(index));
  }

  /** One of the axes that the chest sensor has. */
  public static ChannelBeats ofAxis(Analysis analysis, Role axis) {
    return all(analysis).stream()
        .filter(channel -> channel.lead.axis() == axis)
        .filter(
            channel -> channel.is(Nature.MOTION) || (channel.is(Nature.SCG) && axis == Role.ACC_Z))
        .findFirst()
        .orElseGet(() -> new ChannelBeats(analysis, ShownLead.ofAxis(axis, analysis.sensors())));
  }

  /** Peak to peak in the systolic complex of a gyroscope's averaged beat; NaN without its unit. */
  public static double rotationDegPerS(Analysis analysis, Role axis) {
    var motion = analysis.sensors().motion();
    if (!motion.gyroInRadS() || motion.axis(axis).isEmpty()) return Double.NaN;
    return ofAxis(analysis, axis)
        .average()
        .map(beat -> beat.scg().window(SYSTOLE_FROM_S, SYSTOLE_TO_S).values())
        .map(values -> Arrays.stream(values).summaryStatistics())
        .map(levels -> levels.getMax() - levels.getMin())
        .orElse(Double.NaN);
  }

  /** The warning that is due if the points were looked for on a rotation. */
  public static Optional<Message> borrowedPoints(Analysis analysis) {
    if (!ShownLead.scgIsRotation(analysis.recording(), analysis.sensors())) return Optional.empty();
    return Optional.of(
        Message.Kind.BORROWED_POINTS
            .warning(
                "The SCG's channel is a gyroscope's. Its points are borrowed: they follow rules made"
                    + " for an acceleration, and may lie on other waves than the valves'.")
            .withRemedy("Without scg, the accelerometer's points are drawn through it."));
  }

  public boolean is(Nature nature) {
    return lead.nature() == nature;
  }

  /** As it is averaged; empty if its rate is too low. */
  public Optional<Filtered> filtered() {
    return analysis.get(new Prepared(lead));
  }

  /**
   * As it is averaged.
   *
   * @throws InputException if its rate is too low
   */
  public Signal required() {
    return filtered().orElseThrow(this::tooSlow).signal();
  }

  /** Over beats of the SCG's average, which for the SCG it is; empty if it is flat or missing. */
  public Optional<AveragedBeat> average() {
    return is(Nature.SCG) ? analysis.average() : analysis.get(new Averaged(lead));
  }

  /** The average of some beats, by rising index. */
  public Optional<AveragedBeat> averageOf(int[] beats) {
    var how = analysis.settings().get(Options.AVERAGE);
    return filtered()
        .flatMap(ready -> EnsembleAverage.of(ready.signal(), null, analysis.beats(), beats, how));
  }

  /**
   * Of the unfiltered channel, as high as its rate allows.
   *
   * @throws InputException if its rate is too low, or it shows no beat
   */
  public Spectrogram spectrogram(int stepMs, int stepHz) {
    return analysis.get(new Power(lead, stepMs, stepHz));
  }

  private Spectrogram transform(int stepMs, int stepHz) {
    Signal raw = SoundEnvelope.thinned(lead.signal());
    double wantedHz = is(Nature.SOUND) ? SoundEnvelope.BAND.highHz() : HIGHEST_MOTION_HZ;
    if (!new Band(3 * Spectrogram.LOWEST_HZ, wantedHz).fits(raw.rateHz())) throw tooSlow();
    double highestHz = new Band(1, wantedHz).clampedTo(raw.rateHz()).highHz();
    double[] anchorsS = Indices.values(analysis.beats().timesS(), beats(FEWER_BEATS));
    if (anchorsS.length == 0) throw showsNoBeat();
    Signal level = Butterworth.highPass(Spectrogram.LOWEST_HZ / 2.0, 4, raw.rateHz()).apply(raw);
    Spectrogram found = Spectrogram.of(level, anchorsS, highestHz, stepMs, stepHz);
    if (Double.isNaN(found.shownRange()[1])) throw showsNoBeat();
    return found;
  }

  /** Why it has no {@link #average}. */
  public InputException whyNoAverage() {
    return filtered().isEmpty() ? tooSlow() : showsNoBeat();
  }

  /** Those of the SCG's average, else of all, in which the channel is neither flat nor missing. */
  private int[] beats(int most) {
    int[] selected = analysis.get(Stages.SELECTION).beats();
    int[] all = selected.length > 0 ? selected : analysis.beats().included();
    double[] timesS = analysis.beats().timesS();
    Signal raw = lead.signal();
    int[] covered =
        Indices.kept(all, beat -> timesS[beat] >= raw.startS() && timesS[beat] < raw.endS());
    return Indices.kept(EnsembleAverage.thinned(covered, most), beat -> varies(raw, timesS[beat]));
  }

  private static boolean varies(Signal raw, double anchorS) {
    double[] x = raw.window(anchorS, anchorS + SYSTOLE_TO_S).values();
    for (int i = 1; i < x.length; i++) {
      if (Math.abs(x[i] - x[i - 1]) > 0) return true;
    }
    return false;
  }

  private InputException tooSlow() {
    String rate = Numbers.brief(lead.signal().rateHz());
    return new InputException(
        Words.fill("{} is sampled at {} Hz, which is too slow for that.", lead.name(), rate));
  }

  private InputException showsNoBeat() {
    return new InputException("No beat of " + lead.name() + " could be averaged.");
  }

  private record Prepared(ShownLead lead) implements Stage<Optional<Filtered>> {
    @Override
    public Optional<Filtered> compute(Analysis a) {
      Settings settings = a.settings();
      Signal raw = lead.signal();
      return switch (lead.nature()) {
        case SCG -> a.scg();
        case ECG -> a.ecg();
        case SOUND ->
            Optional.of(raw)
                .filter(s -> SoundEnvelope.BAND.fits(s.rateHz()))
                .map(SoundEnvelope::of);
        case MOTION -> inBand(settings.scgBand(), settings);
        case OTHER, INCIDENTAL -> inBand(settings.ecgBand(), settings);
      };
    }

    private Optional<Filtered> inBand(Band band, Settings settings) {
      return Optional.of(lead.signal())
          .filter(raw -> raw.rateHz() >= LEAST_RATE_HZ && band.fits(raw.rateHz()))
          .map(raw -> Signals.decimated(raw, SAMPLES_A_WAVE * band.highHz()))
          .map(raw -> Filtered.bandPassed(lead.name(), raw, band, settings.get(Options.ORDER)));
    }
  }

  private record Power(ShownLead lead, int stepMs, int stepHz) implements Stage<Spectrogram> {
    @Override
    public Spectrogram compute(Analysis a) {
      return new ChannelBeats(a, lead).transform(stepMs, stepHz);
    }
  }

  private record Averaged(ShownLead lead) implements Stage<Optional<AveragedBeat>> {
    @Override
    public Optional<AveragedBeat> compute(Analysis a) {
      var channel = new ChannelBeats(a, lead);
      int most = lead.axis() == Role.NONE ? MOST_BEATS : FEWER_BEATS;
      return channel.filtered().flatMap(ready -> channel.averageOf(channel.beats(most)));
    }
  }
}
