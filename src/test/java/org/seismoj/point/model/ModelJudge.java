package org.seismoj.point.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.point.Point;
import org.seismoj.point.model.Labelled.Source;
import org.seismoj.settings.Method;

/**
 * Prints how the model does in people whom it was not fitted to. Its arguments are the folder of
 * the sets, and who is judged: {@code shaping} cross-validates the two thirds on whom features and
 * limits are chosen; {@code held-back} fits to those and judges the rest, and is for the last look.
 */
public final class ModelJudge {
  private static final int FOLDS = 5;

  private ModelJudge() {}

  public static void main(String[] args) {
    boolean heldBack = args[1].equals("held-back");
    List<Course> shaping = ModelFit.courses(Path.of(args[0]), recording -> !recording.isHeldBack());
    List<Weights> fits =
        Stream.iterate(0, fold -> fold + 1)
            .limit(heldBack ? 1 : FOLDS)
            .parallel()
            .map(
                fold ->
                    ModelFit.fit(
                        shaping.stream()
                            .filter(c -> heldBack || fold(c.recording()) != fold)
                            .toList()))
            .toList();
    for (Source source : Source.values()) {
      List<Trial> trials =
          source.read(Path.of(args[0])).parallelStream()
              .filter(recording -> recording.isHeldBack() == heldBack)
              .map(recording -> Trial.of(recording, fits.get(heldBack ? 0 : fold(recording))))
              .toList();
      System.out.println(source + ": " + trials.size() + " recordings");
      if (source == Source.PHONES) judgeVisits(trials);
      else judgeBySound(trials);
      if (heldBack) judgePublished(trials.stream().map(Trial::recording).toList());
    }
  }

  /** The papers' rules are fitted to nobody, so they are simply run on the same people. */
  private static void judgePublished(List<Labelled> recordings) {
    for (Method method : Method.values()) {
      if (method == Method.TRACKED) continue;
      List<Outcome> all =
          recordings.parallelStream().map(recording -> Outcome.of(recording, method)).toList();
      print(method.key() + ", LVET given", all, o -> !Double.isNaN(o.lvetMs()));
      if (recordings.get(0).source() != Source.PHONES) {
        print(
            method.key() + ", AC right",
            all.stream().filter(o -> !Double.isNaN(o.soundMs())).toList(),
            Outcome::isAcRight);
        continue;
      }
      var people =
          IntStream.range(0, all.size())
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      i -> recordings.get(i).person(),
                      Collectors.mapping(all::get, Collectors.toList())));
      print(
          method.key() + ", pairs of visits agree",
          people.values().stream().flatMap(ModelJudge::pairs).toList(),
          ModelJudge::agree);
    }
  }

  private static boolean agree(Outcome[] pair) {
    return Math.abs(pair[0].lvetForRateMs() - pair[1].lvetForRateMs()) <= 30;
  }

  private static int fold(Labelled recording) {
    return (recording.person() - recording.person() / 3) % FOLDS;
  }

  private static void judgeBySound(List<Trial> all) {
    List<Trial> heard = all.stream().filter(t -> !Double.isNaN(t.recording().s2Ms())).toList();
    print("LVET given", all, t -> !Double.isNaN(t.plain().lvetMs()));
    print("S2 given", heard, t -> t.plain().point(Point.S2).isFound());
    print("S2 within 20 ms", heard, t -> Math.abs(t.plain().afterSoundMs(Point.S2)) <= 20);
    print("S2 within 10 ms", heard, t -> Math.abs(t.plain().afterSoundMs(Point.S2)) <= 10);
    System.out.printf(
        Locale.ROOT,
        "  S2's mean error %.1f ms%n",
        heard.stream()
            .mapToDouble(t -> Math.abs(t.plain().afterSoundMs(Point.S2)))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
    print("AC right", heard, t -> t.plain().isAcRight());
    print("AC sure", heard, t -> t.plain().isSure(Point.AC));
    print(
        "AC right where sure",
        heard.stream().filter(t -> t.plain().isSure(Point.AC)).toList(),
        t -> t.plain().isAcRight());
    print("AC right at 64 Hz", heard, t -> t.varied().isAcRight());
    print(
        "AC right with waves_from=subject",
        byPerson(all).stream()
            .flatMap(own -> Outcome.together(own.stream().map(Trial::plain).toList()).stream())
            .filter(o -> !Double.isNaN(o.soundMs()))
            .toList(),
        Outcome::isAcRight);
    print("AC right without the ECG", heard, t -> t.withoutEcg().isAcRight());
    print(
        "same LVET without the ECG",
        all,
        t -> Math.abs(t.plain().lvetMs() - t.withoutEcg().lvetMs()) <= 15);
    print(
        "beats with MC, AO, AC and MO",
        all.stream().flatMap(t -> t.plain().completeBeats()).toList(),
        whole -> whole);
    print("ECG taken for delayed", all, t -> t.plain().isDelayed());
    print("ECG 130 ms late is caught", all, t -> t.late().isDelayed());
  }

  private static void judgeVisits(List<Trial> all) {
    List<List<Trial>> people = byPerson(all);
    List<Outcome[]> alone =
        people.stream().flatMap(own -> pairs(own.stream().map(Trial::plain).toList())).toList();
    Predicate<Outcome[]> agree = ModelJudge::agree;
    Predicate<Outcome[]> sure =
        pair -> Arrays.stream(pair).allMatch(o -> o.isSure(Point.AO) && o.isSure(Point.AC));
    print("LVET given", all, t -> !Double.isNaN(t.plain().lvetMs()));
    print("pairs of visits agree", alone, agree);
    print("pairs sure", alone, sure);
    print("sure pairs agree", alone.stream().filter(sure).toList(), agree);
    print(
        "pairs agree with waves_from=subject",
        people.stream()
            .flatMap(own -> pairs(Outcome.together(own.stream().map(Trial::plain).toList())))
            .toList(),
        agree);
    print(
        "same waves when faster",
        all.stream().filter(t -> !Double.isNaN(t.plain().lvetMs())).toList(),
        t -> Math.abs(Trial.FASTER * t.varied().lvetMs() - t.plain().lvetMs()) <= 10);
  }

  private static List<List<Trial>> byPerson(List<Trial> all) {
    return List.copyOf(
        all.stream().collect(Collectors.groupingBy(t -> t.recording().person())).values());
  }

  private static Stream<Outcome[]> pairs(List<Outcome> visits) {
    var pairs = new ArrayList<Outcome[]>();
    for (int i = 0; i < visits.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (visits.get(i).hasBeats() && visits.get(j).hasBeats()) {
          pairs.add(new Outcome[] {visits.get(i), visits.get(j)});
        }
      }
    }
    return pairs.stream();
  }

  private static <T> void print(String what, List<T> cases, Predicate<T> holds) {
    long count = cases.stream().filter(holds).count();
    System.out.printf(
        Locale.ROOT,
        "  %s: %.1f %% (%d of %d)%n",
        what,
        100.0 * count / cases.size(),
        count,
        cases.size());
  }
}
