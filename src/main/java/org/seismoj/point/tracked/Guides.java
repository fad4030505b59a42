package org.seismoj.point.tracked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Guidance;
import org.seismoj.point.Point;
import org.seismoj.point.model.Example;

/** Gives every family its points, and every epoch the families that its beats may belong to. */
final class Guides {
  private Guides() {}

  /**
   * The guide of each family, in their order. The first family takes the pins; from there the
   * choice is handed on, always to the family most like one that has chosen, so that all name the
   * same wave even where the first and the last look nothing alike.
   */
  static List<Guide> of(
      List<Family> families, List<Template> templates, Guidance guidance, WaveChooser chooser) {
    var pins = new EnumMap<Point, Fiducial>(Point.class);
    guidance.pinsMs().forEach((point, timeMs) -> pins.put(point, Fiducial.at(timeMs, 1)));
    Guide[] guides = new Guide[families.size()];
    Template first = templates.get(0);
    Example example = guidance.example();
    guides[0] =
        Guide.of(
            first,
            example == null
                ? chooser.choose(first, pins, Map.of())
                : new Following(example, first, chooser).choose(pins));
    var pinned = new HashSet<>(pins.keySet());
    if (example != null) pinned.addAll(example.pinned());
    double[][] distances = new double[guides.length][guides.length];
    double[] nearest = new double[guides.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    var done = new ArrayList<>(List.of(0));
    while (done.size() < guides.length) {
      int newest = done.get(done.size() - 1);
      int next = -1;
      for (int f = 0; f < guides.length; f++) {
        if (guides[f] != null) continue;
        distances[f][newest] = families.get(f).distance(families.get(newest));
        if (distances[f][newest] < nearest[f]) nearest[f] = distances[f][newest];
        if (next < 0 || nearest[f] < nearest[next]) next = f;
      }
      double[] fromNext = distances[next];
      List<Guide> relatives =
          done.stream()
              .sorted(Comparator.comparingDouble(f -> fromNext[f]))
              .map(f -> guides[f])
              .toList();
      guides[next] = Guide.after(relatives, templates.get(next), pinned, chooser);
      done.add(next);
    }
    return List.of(guides);
  }

  /** For each epoch its own guide, if it has one, then the nearest before and after it in time. */
  static List<List<Guide>> byEpoch(List<Epoch> epochs, List<Family> families, List<Guide> guides) {
    var familyOf = new IdentityHashMap<Epoch, Integer>();
    for (int f = 0; f < families.size(); f++) {
      for (Epoch epoch : families.get(f).epochs()) familyOf.put(epoch, f);
    }
    Integer[] after = new Integer[epochs.size()];
    for (int e = epochs.size() - 2; e >= 0; e--) {
      after[e] = familyOf.getOrDefault(epochs.get(e + 1), after[e + 1]);
    }
    var lists = new ArrayList<List<Guide>>();
    Integer before = null;
    for (int e = 0; e < epochs.size(); e++) {
      Integer own = familyOf.get(epochs.get(e));
      lists.add(
          Stream.of(own, before, after[e])
              .filter(Objects::nonNull)
              .distinct()
              .map(guides::get)
              .toList());
      if (own != null) before = own;
    }
    return lists;
  }
}
