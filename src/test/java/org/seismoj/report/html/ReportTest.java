package org.seismoj.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.seismoj.edit.Edit;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Drawn;
import org.seismoj.point.Point;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.settings.Method;
import org.seismoj.simulation.Scenario;

class ReportTest {
  private static List<String> headings(String page) {
    return java.util.regex.Pattern.compile("<h2>(.*?)</h2>")
        .matcher(page)
        .results()
        .map(m -> m.group(1))
        .toList();
  }

  @Test
  void qualityComesFirstAndMethodsLast() {
    String page = Report.of(Drawn.REST);
    assertThat(headings(page))
        .startsWith("Quality", "Averaged beat")
        .containsSubsequence("Indices", "Trends")
        .endsWith("Methods")
        .doesNotContain("Day and night");
    assertThat(page).contains("not a medical device").doesNotContain("NaN");
  }

  @Test
  void needsNoOtherFile() {
    assertThat(Report.of(Drawn.REST))
        .contains("<svg")
        .doesNotContain("src=", " href=", "url(", "<script");
  }

  @Test
  void usersTextStaysText() {
    String markup = "<img src=x>\"&";
    Channel scg = Drawn.REST.recording().channel(Role.ACC_Z).orElseThrow();
    Recording recording =
        Recording.of(markup, List.of())
            .withChannels(
                List.of(new Channel(markup, scg.role(), scg.unit(), scg.signal())),
                List.of(markup));
    assertThat(Report.of(Drawn.of(recording, Map.of())))
        .doesNotContain("<img")
        .contains("<h1>&lt;img src=x&gt;&quot;&amp;</h1>", "<li>&lt;img", "SCG: &lt;img");
  }

  @Test
  void correctedValuesAreMarked() {
    String page = Report.of(Drawn.REST.corrected(new Edit.SetFiducial(Point.AC, 380)));
    assertThat(page)
        .contains("Corrected by the user: AC set.", "380.0*", "LVET (ms)*", "ICT (ms)<")
        .contains("corrected by hand (AC set)");
  }

  @Test
  void normalValuesFollowRateAndSex() {
    Analysis woman = Drawn.REST.with(Drawn.REST.settings().with(Map.of("sex", "female")));
    double hrBpm = 60_000 / woman.average().orElseThrow().rrMs();
    assertThat(Report.of(woman)).contains(">" + Math.round(418 - 1.6 * hrBpm) + "</td></tr>");
    assertThat(Report.of(Drawn.of(Scenario.of(10).withHeartRate(150), Map.of())))
        .doesNotContain("Weissler");
  }

  @Test
  void withoutBeatsThereIsAWarningAndTheSignal() {
    String page = Report.of(Drawn.withoutBeats());
    assertThat(headings(page)).containsExactly("Quality", "Signal", "Methods");
    assertThat(page).contains("No beats were found.").doesNotContain("NaN");
  }

  @Test
  void anEcgAloneHasVariabilityAndNoPoints() {
    Analysis analysis = Drawn.only(Role.ECG);
    assertThat(headings(Report.of(analysis)))
        .contains("Rhythm and variability")
        .doesNotContain("Averaged beat", "Trends");
    assertThat(MethodsText.of(analysis)).contains("R peaks").doesNotContain("SCG", "AO");
  }

  @Test
  void methodsFollowTheSettings() {
    Map<String, String> options =
        Map.of("scg_low", "3", "order", "2", "average", "median", "ecg", "none");
    assertThat(MethodsText.of(Drawn.of(Drawn.REST.recording(), options)))
        .contains("order 2, 3–40 Hz", "the median of", "without an ECG")
        .doesNotContain("R peak", "PEP");
  }

  @Test
  void everyMethodIsNamedInWholeSentences() {
    for (Method method : Method.values()) {
      assertThat(MethodsText.of(Drawn.of(Drawn.REST.recording(), Map.of("method", method.key()))))
          .contains(method.title())
          .doesNotContain("..");
    }
  }

  @Test
  void dayAndNightStandBesideTheHealthyRanges() {
    Scenario evening = Scenario.of(3700).withRates(128, 64).withoutGyroscope();
    String page = Report.of(Drawn.of(evening, Map.of("start", "22:30")));
    assertThat(page)
        .contains(
            "744 (685–810)", "938 (859–1035)", "healthy by night", "Clock time", "Motionless runs")
        .contains("No 24-hour rhythm is fitted", "Night was taken to last from 23:00 to 07:00.");
  }

  @Test
  void aShareReadsAsAllOrNoneOnlyIfItIs() {
    assertThat(DoubleStream.of(0, 0.2, 99.8, 100).mapToObj(Rounded::percent))
        .containsExactly("0 %", "< 1 %", "99 %", "100 %");
  }
}
