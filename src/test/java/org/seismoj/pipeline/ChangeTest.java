package org.seismoj.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.edit.Landmark;
import org.seismoj.edit.Verdict;
import org.seismoj.point.Point;
import org.seismoj.report.ResultFolder;
import org.seismoj.report.Summary;
import org.seismoj.rhythm.BeatType;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.SimulationFiles;
import org.seismoj.tabular.Csv;

/** Changing anything on an open analysis gives what opening afresh gives. */
class ChangeTest {
  /** For every option, a value; in front of it, the options that it needs to show. */
  private static final List<String> SAMPLES =
      """
      method=mozzini
      ecg=none
      scg=acc_y
      sound=acc_x
      acc_unit=g
      gyro_unit=rad/s
      axes=x,-z,y
      flip_scg=true
      ecg_delay_ms=20
      range_s=3-14
      rate_hz=210
      rate_hz=200 time_column=2
      time_unit=ms
      decimal=comma
      encoding=utf-16
      method=di-rienzo-ambulant scg_low=5
      scg_high=25
      ecg_low=2
      ecg_high=30
      order=2
      r_times=r.csv
      r_times=early.csv intervals=all
      ecg=none resp=1
      average=median
      ac=sound
      mo=peak
      waves_from=other.csv
      method=mozzini qs2_tolerance_ms=5 sex=male
      mass_kg=70 height_m=1.8
      mass_kg=70
      mass_kg=70 height_m=1.8 inertia_x=9
      mass_kg=70 height_m=1.8 inertia_y=2
      mass_kg=70 height_m=1.8 inertia_z=9
      start=08:00 night=07:00-09:00
      start=23:30
      start=08:00 diary=diary.csv
      still_mg=0.1
      method=di-rienzo-sleep sleep_span_mg=1
      method=di-rienzo-sleep sleep_variance_mg2=1
      method=di-rienzo-sleep sleep_rise=5
      method=di-rienzo-sleep sleep_irp_mg=900
      method=mozzini qtc_low_ms=430
      method=mozzini qtc_high_ms=300
      method=mozzini qs2_tolerance_ms=0
      figures=false
      segment_averages=true
      accept_changed=true
      saved=ignore
      outcomes=lvet_ms
      """
          .lines()
          .toList();

  @TempDir static Path folder;
  private static Path file;
  private static List<Edit> edits;

  @BeforeAll
  static void writeFiles() {
    file = folder.resolve("rest.csv");
    SimulationFiles.writeCsv(Scenario.of(16).withRates(200, 200).simulate().recording(), file);
    SimulationFiles.writeCsv(
        Scenario.of(16).withSeed(7).withRates(200, 200).simulate().recording(),
        folder.resolve("other.csv"));
    AtomicFile.write(folder.resolve("r.csv"), "time_s\n1.5\n2.4\n3.25\n");
    AtomicFile.write(folder.resolve("early.csv"), "time_s\n1\n2\n3\n3.6\n5\n6\n7\n8\n");
    AtomicFile.write(folder.resolve("diary.csv"), "from,to\n07:00,09:00\n");
    double[] r = open(Settings.DEFAULT).beats().timesS();
    edits =
        List.of(
            new Edit.SetFiducial(Point.AC, 340),
            new Edit.DeleteFiducial(Point.MO),
            new Edit.DeleteBeat(r[1]),
            new Edit.AddBeat(r[6] + 0.4),
            new Edit.MoveBeat(r[2], r[2] + 0.02),
            new Edit.SetPoint(r[3], Point.AO, r[3] + 0.09),
            new Edit.DeletePoint(r[4], Point.MC),
            new Edit.SetBeatType(r[5], BeatType.ECTOPIC),
            new Edit.ExcludeRange(9, 14),
            new Edit.IncludeRange(9, 12),
            new Edit.SetFiducial(Landmark.Q, -55),
            new Edit.SetPoint(r[5], Landmark.Q, r[5] - 0.03),
            new Edit.SetVerdict(Verdict.REJECTED, "loose"),
            new Edit.TakeBack(1));
  }

  static List<String> samples() {
    return SAMPLES;
  }

  @Test
  void everyOptionAndEditHasASample() {
    assertThat(SAMPLES.stream().map(sample -> sample.replaceAll(".* |=[^ ]*$", "")))
        .hasSameElementsAs(Options.all().stream().map(Option::key).toList());
    assertThat(edits.stream().<Class<?>>map(Edit::getClass))
        .containsOnly(Edit.class.getPermittedSubclasses());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void anOptionIsSetAndTakenBack(String sample) {
    Settings plain = with(Settings.DEFAULT, sample.replaceFirst("[^ ]*$", ""));
    Settings changed = with(Settings.DEFAULT, sample);
    Analysis open = open(plain);
    String before = results(() -> open);
    String after = results(() -> open.with(changed));
    assertThat(after).isEqualTo(results(() -> open(changed)));
    if (Options.named(sample.replaceAll(".* |=[^ ]*$", "")).group() != Option.Group.OUTPUT) {
      assertThat(after).as("a sample must change a result").isNotEqualTo(before);
    }
    if (after.startsWith("refused")) return;
    assertThat(results(() -> open.with(changed).with(plain))).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=tracked", "method=di-rienzo-sleep"})
  void eachEditIsMade(String method) {
    Analysis open = open(with(Settings.DEFAULT, method));
    for (Edit edit : edits) {
      Analysis before = open;
      String earlier = results(() -> before);
      open = open.corrected(edit);
      assertThat(sameAsAfresh(open)).as(edit.toString()).isNotEqualTo(earlier);
    }
  }

  @Test
  void changesComeInAnyOrderAndSomeResultsAreNeverAskedFor() {
    var random = new Random(12);
    Analysis open = open(Settings.DEFAULT);
    for (int step = 0; step < 60; step++) {
      Corrections made = open.corrections();
      String sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
      if (sample.matches(".*(time_|decimal|encoding).*")) continue;
      open =
          switch (random.nextInt(4)) {
            case 0 -> open.with(made.plus(edits.get(random.nextInt(edits.size()))));
            case 1 -> open.with(made.edits().isEmpty() ? made : made.withoutLast());
            case 2 -> open.with(with(Settings.DEFAULT, sample));
            default -> open.with(with(open.settings(), sample));
          };
      if (random.nextBoolean()) sameAsAfresh(open);
      else open.beats();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"r_times", "diary"})
  void anEditedFileIsReadAgain(String key, @TempDir Path other) {
    Path named = other.resolve("named.csv");
    boolean diary = key.equals("diary");
    AtomicFile.write(named, diary ? "from,to\n07:00,09:00\n" : "time_s\n1\n2\n3\n");
    Analysis open = open(Settings.DEFAULT.with(Map.of("start", "08:00", key, named.toString())));
    String before = sameAsAfresh(open);
    assertThat(open.with(open.settings())).isSameAs(open);
    AtomicFile.write(named, diary ? "from,to\n09:00,11:00\n" : "time_s\n1\n2\n4\n");
    assertThat(sameAsAfresh(open.with(open.settings()))).isNotEqualTo(before);
  }

  @Test
  void onlyWhatFollowsFromAChangeRunsAgain() {
    Analysis open = open(Settings.DEFAULT);
    results(() -> open);
    assertThat(open.with(with(Settings.DEFAULT, "mass_kg=70 night=01:00-02:00")).measures())
        .isSameAs(open.measures());
    assertThat(open.corrected(new Edit.SetFiducial(Point.AC, 340)).average())
        .isSameAs(open.average());
    assertThat(open.corrected(new Edit.ExcludeRange(3, 5)).waves()).isSameAs(open.waves());
    assertThat(open.with(with(Settings.DEFAULT, "method=mozzini")).beats().timesS())
        .isSameAs(open.beats().timesS());
  }

  @Test
  void aStageMayNotReadItsAnalysisLater() {
    Stage<Supplier<Beats>> lazy = analysis -> analysis::beats;
    assertThatThrownBy(open(Settings.DEFAULT).get(lazy)::get)
        .isInstanceOf(IllegalStateException.class);
  }

  private static String sameAsAfresh(Analysis changed) {
    String results = results(() -> changed);
    assertThat(results)
        .isEqualTo(results(() -> open(changed.settings()).with(changed.corrections())));
    return results;
  }

  /** Every table and message, or the refusal. */
  private static String results(Supplier<Analysis> opening) {
    try {
      Analysis analysis = opening.get();
      var out = new ByteArrayOutputStream();
      Csv.write(out, Summary.of(analysis).table());
      for (var table : ResultFolder.TABLES.values()) Csv.write(out, table.apply(analysis));
      return out.toString(StandardCharsets.UTF_8) + analysis.messages();
    } catch (InputException | IOException e) {
      return "refused: " + e.getMessage();
    }
  }

  private static Analysis open(Settings settings) {
    return Analysis.open(file, settings.given(), Progress.NONE);
  }

  private static Settings with(Settings settings, String options) {
    var changes = new HashMap<String, String>();
    Pattern.compile("(\\w+)=(\\S+)")
        .matcher(options)
        .results()
        .forEach(match -> changes.put(match.group(1), match.group(2)));
    return settings.with(changes, folder);
  }
}
