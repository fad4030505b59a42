package org.seismoj.fiji.view.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ViewportTest {
  private final Viewport tenDays = new Viewport(700_000, 10, 864_000, 0.1);

  @Test
  void zoomKeepsThePlaceUnderTheMouse() {
    double px = tenDays.onto(0, 1000).px(700_002.3456);
    assertThat(tenDays.zoomed(0.05, 700_002.3456).onto(0, 1000).px(700_002.3456))
        .isCloseTo(px, within(1e-3));
  }

  @Test
  void staysWithinTheRecording() {
    assertThat(tenDays.scrolled(Double.POSITIVE_INFINITY).to()).isEqualTo(864_000);
    assertThat(tenDays.centredOn(-5).from()).isZero();
    assertThat(tenDays.zoomed(1e9, 700_001)).isEqualTo(tenDays.whole());
  }

  @Test
  void zoomAtItsLimitDoesNotScroll() {
    Viewport closest = tenDays.zoomed(1e-9, 700_001);
    assertThat(closest.span()).isEqualTo(0.1);
    assertThat(closest.zoomed(0.5, closest.to()).from()).isCloseTo(closest.from(), within(1e-9));
  }
}
