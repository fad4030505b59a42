package org.seismoj.report.html;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.seismoj.base.Numbers;
import org.seismoj.measure.Index;
import org.seismoj.measure.KineticEnergy;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.plot.Ticks;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.recording.Role;
import org.seismoj.report.figure.ChannelFigures;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.FigureKind.Topic;
import org.seismoj.report.figure.PointState;
import org.seismoj.settings.Options;

/** {@code report.html}: all of one recording's analysis on one page. */
public final class Report {
  /** At a lower rate, a spectrogram ends below the heart sounds. */
  private static final double LEAST_SOUND_RATE_HZ = 190;

  private static final List<Variable> MAIN =
      List.of(Index.PEP, Index.LVET, Index.ICT, Index.IRT, Index.PEP_LVET, Index.AMPLITUDE);

  private Report() {}

  /** The page. Parts that do not apply are left out; so are the figures, if none can be drawn. */
  public static String of(Analysis analysis) {
    var figures = new Illustrations(analysis);
    Html body =
        Html.of(
            QualitySection.of(analysis).asSection("Quality"),
            averagedBeat(analysis, figures).asSection("Averaged beat"),
            figures
                .wide(
                    Topic.CHANNELS,
                    "The same beats in the recording's other channels." + lines(analysis))
                .asSection("Other channels"),
            sounds(analysis, figures).asSection("Heart sounds"),
            figures
                .wide(
                    Topic.SIGNAL,
                    "A few seconds of the filtered recording, from the middle of its usable beats.")
                .asSection("Signal"),
            IndexSection.of(analysis).asSection("Indices"),
            RhythmSections.rhythm(analysis, figures).asSection("Rhythm and variability"),
            RhythmSections.breathing(analysis, figures).asSection("Breathing"),
            trends(analysis, figures).asSection("Trends"),
            motion(analysis, figures).asSection("All axes"),
            new DaySection(analysis, figures).html().asSection("Day and night"),
            figures.grid(Topic.GROUPS, 340).asSection("Averaged beats compared"),
            figures.grid(Topic.STILLNESS, 260).asSection("Stillness"),
            Html.of(Html.text(MethodsText.of(analysis)).in("p", "prose"), settings(analysis))
                .asSection("Methods"));
    return Page.of("SeismoJ report", analysis.name(), facts(analysis), body);
  }

  private static String facts(Analysis analysis) {
    var facts = new StringJoiner(" · ");
    analysis.file().ifPresent(file -> facts.add(String.valueOf(file.getFileName())));
    LocalDateTime start = analysis.clock().start();
    if (start != null) {
      // A start that was given without a date has the epoch's.
      String date = start.toLocalDate().equals(LocalDate.EPOCH) ? "" : start.toLocalDate() + " ";
      facts.add("started " + date + start.toLocalTime().withNano(0));
    }
    analysis.sensors().ecg().ifPresent(source -> facts.add("ECG: " + source.name()));
    analysis.sensors().scg().ifPresent(source -> facts.add("SCG: " + source.name()));
    return facts.add("method: " + analysis.settings().method().key()).toString();
  }

  private static Html averagedBeat(Analysis analysis, Illustrations figures) {
    if (analysis.average().isEmpty()) return Html.EMPTY;
    String anchor = analysis.beats().fromEcg() ? "R" : "the complex";
    var table =
        new HtmlTable()
            .words("Point", "Meaning")
            .numbers("After " + anchor + " (ms)", "Confidence", "Found in beats")
            .words("Remark");
    for (Point point : Point.values()) {
      Fiducial fiducial = analysis.points().fiducial(point);
      PointState state = PointState.of(analysis, point);
      double[] timesS = analysis.points().beats().timesS(point);
      String remark = state == PointState.AUTOMATIC ? "" : state.name().toLowerCase(Locale.ROOT);
      table.row(
          point.name(),
          point.meaning(),
          fiducial.isFound() ? Numbers.fixed(fiducial.timeMs(), 1) + state.sign() : "",
          state == PointState.CORRECTED ? "" : Numbers.fixed(fiducial.confidence(), 2),
          Rounded.percent(analysis.measures().percentOfBeats(beat -> !Double.isNaN(timesS[beat]))),
          fiducial.isFound() ? remark : fiducial.reason());
    }
    return Html.of(figures.wide(Topic.BEAT, ""), table.html());
  }

  private static String lines(Analysis analysis) {
    return analysis.average().isEmpty() ? "" : " The lines are the SCG's points.";
  }

  private static Html sounds(Analysis analysis, Illustrations figures) {
    if (analysis.average().isEmpty()
        || ChannelFigures.heard(analysis, "").lead().signal().rateHz() < LEAST_SOUND_RATE_HZ) {
      return Html.EMPTY;
    }
    return figures.wide(
        Topic.SOUND,
        "The heart sounds are upright streaks, and a murmur is a cloud between them, above some 40 Hz.");
  }

  /**
   * That of RR is the tachogram, just above. Only a day's rhythm makes every index worth a look.
   */
  private static Html trends(Analysis analysis, Illustrations figures) {
    Stream<Variable> all = BeatSeries.trended().stream().filter(index -> index != Index.RR);
    boolean day = DaySection.applies(analysis);
    // A breathing rate or a variability needs minutes to have a course.
    boolean minutes = analysis.durationS() > Ticks.LONGEST_IN_SECONDS;
    Predicate<Variable> shown = v -> v instanceof Index ? day || MAIN.contains(v) : minutes;
    return figures.each(FigureKind.TREND, all.filter(shown).toList(), 170);
  }

  private static Html motion(Analysis analysis, Illustrations figures) {
    KineticEnergy energy = analysis.energy();
    Html tiles =
        Html.tiles(
            Html.tile("linear", Rounded.inUnit(Rounded.digits(energy.linearUjs()), "µJ·s")),
            Html.tile("rotational", Rounded.inUnit(Rounded.digits(energy.rotationalUjs()), "µJ·s")),
            Html.tile("sum", Rounded.inUnit(Rounded.digits(energy.sumUjs()), "µJ·s")),
            Html.tile("linear / rotational", Rounded.digits(energy.ratio())));
    return Html.of(
        figures.wide(
            Topic.AXES,
            "The averaged beat on every axis, each to its own scale." + lines(analysis)),
        Html.tiles(
            rotation(analysis, Role.GYRO_X),
            rotation(analysis, Role.GYRO_Y),
            rotation(analysis, Role.GYRO_Z)),
        Html.of(tiles, figures.wide(Topic.ENERGY, "The median over beats."))
            .asSubsection("Kinetic energy"));
  }

  private static Html rotation(Analysis analysis, Role axis) {
    String size = Rounded.digits(ChannelBeats.rotationDegPerS(analysis, axis));
    return Html.tile(
        axis.key().replace("gyro_", "ω") + ", systolic peak to peak", Rounded.inUnit(size, "°/s"));
  }

  /** Files are named without their folders, since a report is passed on. */
  private static Html settings(Analysis analysis) {
    var table = new HtmlTable().words("Option", "Value");
    for (Map.Entry<String, String> given : analysis.settings().given().entrySet()) {
      String value = given.getValue();
      boolean isFile = Options.named(given.getKey()).type().isPath();
      table.row(given.getKey(), isFile ? String.valueOf(Path.of(value).getFileName()) : value);
    }
    return table.html().asSubsection("Options that were given");
  }
}
