package org.seismoj.fiji.view.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Progress;
import org.seismoj.fiji.session.Work;
import org.seismoj.study.StudyReview;
import org.seismoj.study.StudyReview.Entry;

/**
 * A study's recordings in the order of the review: person by person, those with the most doubtful
 * recording first. It analyses ahead of the user, and closes what is left behind.
 */
final class ReviewList {
  /** Of recordings up to this length, two people's stay open; of longer ones, only neighbours. */
  private static final double SHORT_S = 900;

  private static final Executor AHEAD = Work.daemon("SeismoJ review");

  private final List<ReviewItem> items;
  private volatile @Nullable ReviewItem wanted;

  /** Analyses those that the study has no result of, since their doubt decides the order. */
  ReviewList(StudyReview study, ReviewItem.SaveListener onSave, Progress progress) {
    var people = new LinkedHashMap<String, List<ReviewItem>>();
    List<Entry> entries = study.entries();
    for (int i = 0; i < entries.size(); i++) {
      progress.update("Looking at " + entries.get(i).name(), i / (double) entries.size());
      var item = new ReviewItem(study, entries.get(i), onSave);
      item.readStatus();
      item.close(unused -> false);
      people.computeIfAbsent(item.entry().subject(), unused -> new ArrayList<>()).add(item);
    }
    items =
        people.values().stream()
            .sorted(Comparator.comparingDouble(ReviewList::leastTrust))
            .flatMap(List::stream)
            .toList();
  }

  List<ReviewItem> items() {
    return items;
  }

  /** All recordings of an item's person. */
  List<ReviewItem> personOf(ReviewItem item) {
    return items.stream().filter(i -> i.entry().subject().equals(item.entry().subject())).toList();
  }

  /** The one so many places on, or the list's end. */
  ReviewItem beside(ReviewItem item, int step) {
    return items.get(Math.max(0, Math.min(items.size() - 1, items.indexOf(item) + step)));
  }

  /** The next other one without a verdict, going round at the end. */
  Optional<ReviewItem> nextOpen(ReviewItem item) {
    int at = items.indexOf(item);
    return IntStream.range(1, items.size())
        .mapToObj(step -> items.get((at + step) % items.size()))
        .filter(next -> next.status().isOpen())
        .findFirst();
  }

  /** Keeps an item open from now on; call it before its page is asked for. Null keeps none. */
  void want(@Nullable ReviewItem item) {
    wanted = item;
  }

  /**
   * Returns at once, and analyses what the user will see next.
   *
   * @param redraw told when another of the wanted person's recordings is ready
   */
  CompletableFuture<Void> prepareAhead(Runnable redraw) {
    ReviewItem item = wanted;
    return CompletableFuture.runAsync(() -> prepareAround(item, redraw), AHEAD);
  }

  private void prepareAround(@Nullable ReviewItem item, Runnable redraw) {
    var near = new LinkedHashSet<ReviewItem>();
    var order = new LinkedHashSet<ReviewItem>();
    if (item != null) {
      ReviewItem next = nextOpen(item).orElse(item);
      near.addAll(List.of(item, next, beside(item, 1), beside(item, -1)));
      Stream.of(personOf(item), List.of(next), personOf(next), near).forEach(order::addAll);
    }
    Predicate<ReviewItem> needed =
        i ->
            i.equals(wanted) || near.contains(i) || (order.contains(i) && !i.isLongerThan(SHORT_S));
    for (ReviewItem next : order) {
      if (!Objects.equals(item, wanted)) return;
      boolean isNew = !next.isSeen();
      if (isNew || near.contains(next)) next.page();
      next.close(needed);
      if (isNew && item != null && personOf(item).contains(next)) redraw.run();
    }
    if (Objects.equals(item, wanted)) items.forEach(other -> other.close(needed));
  }

  private static double leastTrust(List<ReviewItem> person) {
    return person.stream()
        .mapToDouble(item -> item.status().trust())
        .map(t -> t >= 0 ? t : 0)
        .min()
        .orElse(0);
  }
}
