package org.seismoj.fiji.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.process.FloatProcessor;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.base.Progress;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.SensorAxes;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;

class RecordingImageTest {
  private static Channel ramp(String name, Role role, Unit unit, double rateHz, double startS) {
    return new Channel(
        name,
        role,
        unit,
        new Trace(
            IntStream.range(0, (int) (3 * rateHz)).asDoubleStream().toArray(), rateHz, startS));
  }

  private static ImagePlus imageOf(Recording recording) {
    return RecordingImage.of(
        recording, new TimeRanges.Range(0, recording.durationS()), Progress.NONE);
  }

  @Test
  void aTiffOfRelease11OpensWholeAndANewerOneIsRefused() {
    ImagePlus image = new Opener().openImage("src/test/resources/release-1.1/signals.tif");
    Recording stored = RecordingImage.read(image, Optional.empty());
    assertThat(stored.start()).isEqualTo(LocalDateTime.of(2025, 1, 6, 8, 0, 1));
    assertThat(stored.durationS()).isEqualTo(2);
    assertThat(stored.channels().stream().map(Channel::role))
        .containsExactly(Role.ECG, Role.ACC_X, Role.ACC_Y, Role.ACC_Z);
    assertThat(stored.channels().get(0).unit()).isEqualTo(Unit.MILLIVOLTS);
    assertThat(stored.channels().get(3).signal().read(0, 1)[0]).isCloseTo(1000, within(20.0));

    image.setProperty("Info", image.getInfoProperty().replace("_version = 1", "_version = 2"));
    assertThatThrownBy(() -> RecordingImage.read(image, Optional.empty()))
        .hasMessageContaining("newer format");
  }

  @ParameterizedTest
  @CsvSource({"1024, 64, 0", "500, 333.3, 0.0123", "100, 100, 0.005", "99.37, 50, 0.5"})
  void everySampleComesBackFromTiffAtItsTime(double ecgHz, double scgHz, double scgStartS) {
    var recording =
        new Recording(
            "r",
            List.of(
                ramp("II", Role.ECG, Unit.MILLIVOLTS, ecgHz, 0),
                ramp("Brust \"ä\"", Role.ACC_Z, Unit.METRES_PER_S2, scgHz, scgStartS)),
            LocalDateTime.of(2024, 3, 5, 8, 30),
            new Device(SensorAxes.parse("-y,x,z"), true),
            List.of(),
            List.of(),
            List.of());
    Recording back =
        RecordingImage.read(
            new Opener().deserialize(new FileSaver(imageOf(recording)).serialize()),
            Optional.empty());

    assertThat(back.start()).isEqualTo(recording.start());
    assertThat(back.device()).isEqualTo(recording.device());
    for (int i = 0; i < 2; i++) {
      Channel wanted = recording.channels().get(i);
      Channel got = back.channels().get(i);
      assertThat(List.of(got.name(), got.role(), got.unit(), got.signal().rateHz()))
          .isEqualTo(
              List.of(wanted.name(), wanted.role(), wanted.unit(), wanted.signal().rateHz()));
      int count = (int) wanted.signal().length();
      assertThat(
              got.signal().read(Math.round(got.signal().indexAt(wanted.signal().startS())), count))
          .isEqualTo(wanted.signal().read(0, count));
      assertThat(Math.IEEEremainder(got.signal().indexAt(wanted.signal().startS()), 1))
          .isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void aCroppedImageKeepsItsChannelsInStep() {
    ImagePlus image =
        imageOf(
            Recording.of(
                "r",
                List.of(
                    ramp("II", Role.ECG, Unit.NONE, 1000, 0),
                    ramp("z", Role.ACC_Z, Unit.G, 100, 0))));
    image.setStack(image.getStack().crop(503, 0, 0, 1000, 1, 2));
    Signal scg =
        RecordingImage.read(image, Optional.empty()).channel(Role.ACC_Z).orElseThrow().signal();
    assertThat(scg.rateHz()).isCloseTo(1000, within(1e-9));
    assertThat(scg.read(7, 1)).containsExactly(51);
  }

  @Test
  void anImageWithoutATimeAxisNeedsItsRate() {
    var image = new ImagePlus("line", new FloatProcessor(100, 1));
    assertThatThrownBy(() -> RecordingImage.read(image, Optional.empty()))
        .hasMessage("line is not calibrated in s or ms; give its rate_hz");
    assertThat(RecordingImage.read(image, Optional.of(50.0)).durationS()).isEqualTo(2);
  }
}
