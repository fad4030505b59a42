package org.seismoj.report.html;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.NormalTimes;
import org.seismoj.report.figure.PointState;
import org.seismoj.settings.Options;
import org.seismoj.stats.Quartiles;

/** The indices of the averaged beat and of the single beats, beside their normal values. */
final class IndexSection {
  /** Weissler's lines are for people at rest, whose rates lie between these. */
  private static final double SLOWEST_BPM = 45;

  private static final double FASTEST_BPM = 110;

  /** A longer recording is not one of lying still. */
  private static final double LONGEST_REST_S = 3600;

  private IndexSection() {}

  static Html of(Analysis analysis) {
    Optional<String> sex = analysis.settings().find(Options.SEX);
    List<NormalTimes> normals = normals(analysis, sex);
    var table =
        new HtmlTable()
            .words("Index", "Meaning")
            .numbers("Averaged", "Single beats", "n", "Normal");
    var missing = new ArrayList<String>();
    var states = EnumSet.noneOf(PointState.class);
    boolean anyNormal = false;

    for (Index index : Index.values()) {
      Quartiles beats = Quartiles.of(analysis.values(index));
      boolean interval = index == Index.RR || index == Index.AO_AO;
      String average = interval ? "" : Rounded.value(index, analysis.measures().ofAverage(index));
      if (average.isEmpty() && beats.count() == 0) {
        missing.add(index.label());
        continue;
      }
      PointState state = PointState.of(analysis, index);
      states.add(state);
      String normal = normal(index, normals);
      anyNormal |= !normal.isEmpty();
      table.row(
          Rounded.name(index) + state.sign(),
          index.meaning(),
          average.isEmpty() ? "" : average + state.sign(),
          Rounded.quartiles(index, beats),
          String.valueOf(beats.count()),
          normal);
    }
    return table
        .html()
        .followedBy(Html.aside(footnote(states, anyNormal ? normals.size() : 0, missing)));
  }

  /** Those of the sex that was given, else of both; none where they do not apply. */
  private static List<NormalTimes> normals(Analysis analysis, Optional<String> sex) {
    double hrBpm = 60_000 / analysis.average().map(AveragedBeat::rrMs).orElse(Double.NaN);
    if (!(hrBpm >= SLOWEST_BPM && hrBpm <= FASTEST_BPM) || analysis.durationS() > LONGEST_REST_S) {
      return List.of();
    }
    return sex.map(given -> List.of(NormalTimes.of(hrBpm, given.equals("female"))))
        .orElse(List.of(NormalTimes.of(hrBpm, false), NormalTimes.of(hrBpm, true)));
  }

  private static String normal(Index index, List<NormalTimes> normals) {
    var values = new StringJoiner(" / ");
    for (NormalTimes normal : normals) {
      double value =
          switch (index) {
            case PEP -> normal.pepMs();
            case LVET -> normal.lvetMs();
            case QS2 -> normal.qs2Ms();
            default -> Double.NaN;
          };
      if (!Double.isNaN(value)) values.add(Rounded.value(index, value));
    }
    return values.toString();
  }

  private static String footnote(Set<PointState> states, int sexes, List<String> missing) {
    var text =
        new StringJoiner(" ")
            .add("Of the averaged beat, and the median (quartiles) of n single beats.");
    if (states.contains(PointState.CORRECTED)) {
      text.add("* Rests on a point that the user has corrected.");
    }
    if (states.contains(PointState.DOUBTFUL)) text.add("? Rests on a doubtful point.");
    if (sexes > 0) {
      text.add(
          "Normal values are Weissler's at this heart rate"
              + (sexes > 1 ? ", for men / women" : "")
              + ". They hold for resting, supine adults,"
              + " and come from heart sounds and the carotid pulse, not from an SCG.");
    }
    if (!missing.isEmpty()) text.add("Not measured: " + String.join(", ", missing) + ".");
    return text.toString();
  }
}
