package org.seismoj.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.seismoj.base.Message;
import org.seismoj.beat.BeatSampler;
import org.seismoj.beat.Spectrogram;
import org.seismoj.edit.Edit;
import org.seismoj.plot.Drawn;
import org.seismoj.point.Point;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.report.ResultFolder;
import org.seismoj.report.figure.ChannelFigures;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.Focus;
import org.seismoj.report.html.MethodsText;
import org.seismoj.report.html.Report;
import org.seismoj.sensor.ShownLead.Nature;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.Trace;
import org.seismoj.tabular.Column;

class ChannelBeatsTest {
  private static final Recording REST = Drawn.REST.recording();
  private static final double[] R_S = Drawn.REST.beats().timesS();

  /** A tone of 120 Hz and amplitude 3, from 150 to 250 ms, in another phase in every beat. */
  private static final Channel MURMUR =
      channel(
          "PCG",
          "",
          4000,
          t -> Math.abs(afterR(t) - 0.2) < 0.05 ? 3 * wave(120, t) : 1e-3 * wave(77, t));

  private static final Channel PULSE =
      channel(
          "pleth",
          "",
          100,
          t -> 5000 + 40 * t + 10 * Math.exp(-Math.pow((afterR(t) - 0.3) / 0.05, 2)));

  @Test
  void aSoundIsAveragedAsItsEnvelope() {
    Trace envelope = average(with(Map.of(), MURMUR), "PCG");
    assertThat(envelope.at(0.2)).isCloseTo(3, withinPercentage(3));
    assertThat(envelope.at(0.15)).isBetween(1.6, 2.5);
    assertThat(envelope.at(0.1)).isLessThan(0.1);
    assertThat(average(with(Map.of("sound", "none"), MURMUR), "PCG").at(0.2))
        .isCloseTo(0, within(0.1));
  }

  @Test
  void aSoundIsKnownByItsNameOrByTheOption() {
    for (String name : List.of("pcg1", "Heart Sound", "HeartSounds", "Mic", "Phonocardiogram")) {
      assertThat(natureOf(name, Map.of())).as(name).isEqualTo(Nature.SOUND);
    }
    for (String name : List.of("ultrasound", "dynamic", "microvolts", "ch3")) {
      assertThat(natureOf(name, Map.of())).as(name).isEqualTo(Nature.OTHER);
    }
    for (String name : List.of("MagnX", "qw", "Gravity z")) {
      assertThat(natureOf(name, Map.of())).as(name).isEqualTo(Nature.INCIDENTAL);
    }
    assertThat(natureOf("ch3", Map.of("sound", "ch3"))).isEqualTo(Nature.SOUND);
    assertThatThrownBy(() -> natureOf("ch3", Map.of("sound", "ch4"))).hasMessageContaining("8 ch3");
    assertThatThrownBy(() -> natureOf("ch3", Map.of("sound", "ecg"))).hasMessageContaining("ECG");
  }

  @Test
  void aPulseKeepsItsTimeAndLosesItsDrift() {
    Trace pulse = average(with(Map.of(), PULSE), "pleth");
    int peak = Peaks.highest(pulse.values(), 0, pulse.values().length);
    assertThat(pulse.timeAt(peak)).isCloseTo(0.3, within(0.003));
    assertThat(pulse.at(0.3) - pulse.at(0.1)).isCloseTo(10, withinPercentage(10));
  }

  @Test
  void aSecondAccelerometerIsTreatedLikeTheFirst() {
    Signal inG = Signals.scaled(REST.channel(Role.ACC_Z).orElseThrow().signal(), 0.001);
    Analysis both = with(Map.of(), new Channel("apex acc z", Role.NONE, Unit.G, inG));
    assertThat(average(both, "apex acc z").values())
        .containsExactly(both.average().orElseThrow().scg().values(), within(0.01));
  }

  @Test
  void powerIsCalibratedAndAMurmurDoesNotCancel() {
    Spectrogram power = named(with(Map.of(), MURMUR), "PCG").spectrogram(5, 1);
    int during = BeatSampler.column(200, 5);
    double[] density =
        Arrays.stream(power.decibels())
            .mapToDouble(row -> Math.pow(10, row[during] / 10))
            .toArray();
    assertThat(Spectrogram.LOWEST_HZ + Peaks.highest(density, 0, density.length)).isEqualTo(120);
    assertThat(Arrays.stream(density).sum()).isCloseTo(3 * 3 / 2.0, withinPercentage(2));
    assertThat(power.decibels()[110][BeatSampler.column(400, 5)]).isLessThan(-60);
  }

  @Test
  void aSpectrogramOutlivesTheCorrectionOfAPoint() {
    Analysis corrected = Drawn.REST.corrected(new Edit.DeleteFiducial(Point.MO));
    assertThat(named(Drawn.REST, "acc_z").spectrogram(10, 10))
        .isSameAs(named(corrected, "acc_z").spectrogram(10, 10));
  }

  @Test
  void aStretchKeepsTheAxesApartFromOtherChannels() {
    assertThat(ChannelFigures.worthShowing(with(Map.of("range_s", "3-18"), PULSE)))
        .extracting(channel -> channel.lead().name())
        .containsExactly("pleth");
    assertThat(ChannelFigures.worthShowing(with(Map.of("scg", "none")))).isEmpty();
  }

  @Test
  void onlyChannelsThatShowTheBeatAreShownUnasked() {
    var random = new Random(1);
    Analysis many =
        with(
            Map.of(),
            PULSE,
            channel("noise", "", 200, t -> random.nextGaussian()),
            channel("flat", "V", 200, t -> 3.3),
            channel("empty", "", 200, t -> Double.NaN),
            channel("slow", "", 1, t -> t),
            MURMUR,
            PULSE);
    assertThat(ChannelFigures.worthShowing(many))
        .extracting(channel -> channel.lead().name())
        .containsExactly("PCG", "pleth", "pleth #14");
    assertThat(ResultFolder.TABLES.get("channels.csv").apply(many).columns())
        .extracting(Column::key)
        .contains("time_ms", "acc_x (mg)", "gyro_y (°/s)", "noise (a.u.)", "pleth #14 (a.u.)")
        .doesNotContain("flat (V)", "empty (a.u.)", "slow (a.u.)");
    assertThat(Drawn.texts(FigureKind.CHANNELS.of(many, Focus.on("noise"))))
        .contains("noise", "AO");
    for (FigureKind kind : List.of(FigureKind.CHANNELS, FigureKind.SPECTROGRAM)) {
      assertThatThrownBy(() -> kind.of(many, Focus.on("slow"))).hasMessageContaining("1 Hz");
      assertThatThrownBy(() -> kind.of(many, Focus.on("flat")))
          .hasMessageContaining("No beat of flat");
      assertThatThrownBy(() -> kind.of(many, Focus.on("pulse"))).hasMessageContaining("8 pleth");
    }
    assertThat(Report.of(many)).contains("Other channels", "PCG, envelope", "Heart sounds");
    assertThat(Report.of(Drawn.REST)).doesNotContain("Other channels");
  }

  @Test
  void aGyroscopeHasAmplitudesInItsOwnUnitEvenWithoutAnAccelerometer() {
    Channel turning =
        channel(
            "gyro x",
            "rad/s",
            200,
            t ->
                Math.toRadians(2)
                    * Math.exp(-Math.pow((afterR(t) - 0.08) / 0.05, 2))
                    * wave(20, afterR(t) - 0.0675));
    Recording alone =
        Recording.of(
            "gyro", List.of(REST.channel(Role.ECG).orElseThrow(), turning.withRole(Role.GYRO_X)));
    Analysis analysis = Drawn.of(alone, Map.of());
    assertThat(ChannelBeats.rotationDegPerS(analysis, Role.GYRO_X))
        .isCloseTo(3.58, withinPercentage(3));
    assertThat(ChannelBeats.rotationDegPerS(analysis, Role.GYRO_Y)).isNaN();
  }

  @Test
  void pointsOnARotationAreCalledBorrowed() {
    Analysis gyro = with(Map.of("scg", "gyro_y"));
    assertThat(gyro.messages().all())
        .extracting(Message::kind)
        .contains(Message.Kind.BORROWED_POINTS)
        .doesNotContain(Message.Kind.UNKNOWN_UNIT, Message.Kind.SCG_UPSIDE_DOWN);
    assertThat(Drawn.texts(FigureKind.AVERAGE.of(gyro, Focus.DEFAULT)))
        .contains("GCG (°/s)")
        .anyMatch(text -> text.contains("borrowed"));
    assertThat(MethodsText.of(gyro)).contains("gyrocardiogram", "borrowed");
    assertThat(ChannelBeats.borrowedPoints(with(Map.of("scg", "acc_y")))).isEmpty();
  }

  private static Nature natureOf(String name, Map<String, String> options) {
    return named(with(options, channel(name, "", 200, t -> t)), name).lead().nature();
  }

  private static Trace average(Analysis analysis, String name) {
    return named(analysis, name).average().orElseThrow().scg();
  }

  private static ChannelBeats named(Analysis analysis, String name) {
    return ChannelBeats.named(analysis, name).orElseThrow();
  }

  private static Analysis with(Map<String, String> options, Channel... more) {
    var channels = new ArrayList<>(REST.channels());
    channels.addAll(List.of(more));
    return Drawn.of(Recording.of("more", channels), options);
  }

  private static Channel channel(String name, String unit, double rateHz, DoubleUnaryOperator at) {
    double[] values = new double[(int) (REST.durationS() * rateHz)];
    Arrays.setAll(values, i -> at.applyAsDouble(i / rateHz));
    return new Channel(name, Role.NONE, Unit.parse(unit), new Trace(values, rateHz, 0));
  }

  private static double afterR(double timeS) {
    return timeS - R_S[Math.max(0, Sorted.firstFrom(R_S, timeS + 0.1) - 1)];
  }

  private static double wave(double hz, double timeS) {
    return Math.sin(2 * Math.PI * hz * timeS);
  }
}
