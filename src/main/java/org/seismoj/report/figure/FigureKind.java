package org.seismoj.report.figure;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.seismoj.base.InputException;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.plot.Drawing;
import org.seismoj.plot.Figure;

/**
 * The figures of one recording. A constant is all that a new one needs: the menu, macros, scripts
 * and the report are made from this list.
 */
public enum FigureKind {
  AVERAGE("Averaged beat", Topic.BEAT, AverageFigure::withPoints),
  SIGNAL("Points on the signal", Topic.SIGNAL, SignalFigure::of),
  TRENDS("Trends of the main indices", Topic.NONE, TrendFigure::ofMain),
  TREND("Trend of an index", Topic.INDEX, TrendFigure::ofIndex),
  TACHOGRAM("Tachogram", Topic.INTERVALS, TrendFigure::tachogram),
  POINCARE("Poincaré plot", Topic.RHYTHM, PoincareFigure::of),
  SPECTRUM("Spectrum of the intervals", Topic.RHYTHM, RhythmFigures::spectrum),
  BREATHING("Breathing", Topic.BREATHING, RhythmFigures::breathing),
  SWING("An index over a breath", Topic.INDEX, RhythmFigures::swing),
  AXES("Averaged beat on every axis", Topic.AXES, MotionFigures::axes),
  CHANNELS("Channels on the beats", Topic.CHANNELS, ChannelFigures::averages),
  SPECTROGRAM("Spectrogram of the beat", Topic.SOUND, ChannelFigures::spectrogram),
  ENERGY("Kinetic energy", Topic.ENERGY, MotionFigures::energy),
  STILL_HOURS("Motionless segments by hour", Topic.STILLNESS, ActivityFigures::stillHours),
  STILL_RUNS("Motionless runs by day and night", Topic.STILLNESS, ActivityFigures::stillRuns),
  POSTURES("Averaged beat by posture", Topic.NONE, a -> BeatOverlay.by(a, BeatSeries.POSTURE)),
  TIMES_OF_DAY("Averaged beat by time of day", Topic.NONE, BeatOverlay::byTimeOfDay),
  DISTRIBUTION("Distribution of an index by day and night", Topic.INDEX, DayFigures::distribution),
  COSINOR("24-hour rhythm of an index", Topic.INDEX, DayFigures::cosinor),
  GROUPS("Averaged beat by any series", Topic.GROUPS, (a, focus) -> BeatOverlay.by(a, focus.by()));

  /** What a figure is about, and so where the report has it. */
  public enum Topic {
    BEAT,
    SIGNAL,
    INTERVALS,
    RHYTHM,
    BREATHING,
    AXES,
    CHANNELS,
    SOUND,
    ENERGY,
    STILLNESS,
    /** The groups of beats that its {@link Focus} names; the report has those that are averaged. */
    GROUPS,
    /** The one index that its {@link Focus} names; the report has a grid of them. */
    INDEX,
    /** The report leaves it out. */
    NONE
  }

  private final String title;
  private final Topic topic;

  @SuppressWarnings("ImmutableEnumChecker") // It has no state.
  private final BiFunction<Analysis, Focus, Figure> maker;

  FigureKind(String title, Topic topic, Function<Analysis, Figure> maker) {
    this(title, topic, (analysis, focus) -> maker.apply(analysis));
  }

  FigureKind(String title, Topic topic, BiFunction<Analysis, Focus, Figure> maker) {
    this.title = title;
    this.topic = topic;
    this.maker = maker;
  }

  /** Its name in a macro and in a file's name, such as {@code still-hours}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }

  public Topic topic() {
    return topic;
  }

  public boolean isOfChannel() {
    return topic == Topic.CHANNELS || topic == Topic.SOUND;
  }

  public boolean isOfIndex() {
    return topic == Topic.INDEX;
  }

  /**
   * The figure.
   *
   * @throws InputException with the reason, if the recording has none of this kind
   */
  public Figure of(Analysis analysis, Focus focus) {
    return maker.apply(analysis, focus);
  }

  /** The figure; empty if the recording has none of this kind, or none can be drawn here. */
  public Optional<Figure> find(Analysis analysis, Focus focus) {
    try {
      return Drawing.obstacle().isPresent() ? Optional.empty() : Optional.of(of(analysis, focus));
    } catch (InputException notOfThisRecording) {
      return Optional.empty();
    }
  }
}
