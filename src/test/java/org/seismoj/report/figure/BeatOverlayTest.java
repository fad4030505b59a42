package org.seismoj.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Drawn;
import org.seismoj.recording.Role;
import org.seismoj.signal.Trace;

class BeatOverlayTest {
  private static final AveragedBeat BEAT = Drawn.REST.average().orElseThrow();

  private static BeatOverlay against(double factor, double laterS) {
    Trace scg = BEAT.scg();
    double[] values = Arrays.stream(scg.values()).map(value -> factor * value).toArray();
    var changed = new Trace(values, scg.rateHz(), scg.startS() + laterS);
    var beats = new LinkedHashMap<String, AveragedBeat>();
    beats.put("first", BEAT);
    beats.put("second", new AveragedBeat(changed, BEAT.spread(), null, BEAT.beats(), BEAT.rrMs()));
    return BeatOverlay.of(Drawn.REST, beats);
  }

  @Test
  void sizeDoesNotMatterAndSignDoes() {
    assertThat(against(3, 0).table().column("r").cell(0)).isEqualTo("1.0000");
    assertThat(against(-1, 0).pairs().get(0).r()).isCloseTo(-1, within(1e-9));
    assertThat(Drawn.texts(against(3, 0).plot())).contains("first", "second (r = 1.00)");
  }

  @Test
  void aLongNameKeepsItsEndsAndItsCorrelation() {
    Analysis other = Drawn.REST.named("start" + "x".repeat(200) + "end");
    assertThat(Drawn.texts(BeatOverlay.of(List.of(Drawn.REST, other)).plot()))
        .anyMatch(text -> text.matches("startx+…x+end \\(r = 1.00\\)"));
  }

  @Test
  void beatsOfOneNameEachKeepAnEntry() {
    var thrice = BeatOverlay.of(List.of(Drawn.REST, Drawn.REST, Drawn.REST));
    assertThat(thrice.plot().legend()).hasSize(3);
  }

  @Test
  void aShiftIsFoundAsTheLag() {
    BeatOverlay.Pair pair = against(1, 0.012).pairs().get(0);
    assertThat(pair.lagMs()).isEqualTo(12);
    assertThat(pair.bestR()).isCloseTo(1, within(1e-9));
    assertThat(pair.r()).isLessThan(0.6);
  }

  @Test
  void beatsWithDifferentAnchorsAreRefused() {
    assertThatThrownBy(() -> BeatOverlay.of(List.of(Drawn.REST, Drawn.only(Role.ACC_Z))))
        .hasMessageContaining("ecg=none");
  }

  @Test
  void aRecordingWithoutAnAverageIsNamed() {
    assertThatThrownBy(
            () -> BeatOverlay.of(List.of(Drawn.REST, Drawn.only(Role.ECG).named("lead II"))))
        .hasMessageContainingAll("lead II", "no SCG");
  }
}
