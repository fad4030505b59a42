package org.seismoj.fiji.view.review;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Verdict;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Work;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.point.Fiducial;
import org.seismoj.report.Summary;
import org.seismoj.settings.Options;
import org.seismoj.study.StudyReview;
import org.seismoj.study.StudyReview.Entry;

/**
 * A recording of a review. It is analysed when it is wanted, and let go when the user is far on.
 */
final class ReviewItem {
  /**
   * What the list shows of a recording, which is known without opening it.
   *
   * @param trust see {@link StudyReview#trust}
   * @param failure why it cannot be analysed; empty if it can
   */
  record Status(double trust, Corrections corrections, String failure) {
    boolean isOpen() {
      return corrections.verdict() == Verdict.NONE && failure.isEmpty();
    }

    boolean isDoubtful() {
      return !(trust >= Fiducial.DOUBTFUL);
    }
  }

  /** An analysis with all that the window shows of it computed, so that drawing reads no file. */
  record Page(Session session, Analysis analysis, Summary summary, Optional<BeatStrip> beats) {}

  /** Is told when a recording has been saved. */
  @FunctionalInterface
  interface SaveListener {
    void saved(ReviewItem item, boolean onlyAccepted);
  }

  private final StudyReview study;
  private final Entry entry;
  private final SaveListener onSave;
  private volatile Status status = new Status(Double.NaN, Corrections.NONE, "");
  private volatile @Nullable Page page;
  private volatile @Nullable OtherBeat beat;
  private volatile boolean seen;
  private volatile String example = "";

  ReviewItem(StudyReview study, Entry entry, SaveListener onSave) {
    this.study = study;
    this.entry = entry;
    this.onSave = onSave;
  }

  Entry entry() {
    return entry;
  }

  Status status() {
    return status;
  }

  /** Its averaged beat and indices, once it has been analysed. */
  Optional<OtherBeat> beat() {
    return Optional.ofNullable(beat);
  }

  /** Whether it has been analysed since anything that bears on it changed. */
  boolean isSeen() {
    return seen;
  }

  /** Whether it takes its choice of waves from another recording. */
  boolean follows() {
    return !example.isEmpty();
  }

  /** What it follows, in words. */
  String example() {
    return followsPerson() ? "this person's others" : RecordingFiles.nameOf(Path.of(example));
  }

  /** Whether its example is whichever of its person's recordings has been accepted or corrected. */
  boolean followsPerson() {
    return example.equalsIgnoreCase(Options.SUBJECT);
  }

  /** Takes its status from the study's last run and its saved analysis; else analyses it. */
  void readStatus() {
    try {
      Optional<Summary> last = study.lastSummary(entry);
      if (last.isEmpty()) {
        page();
      } else {
        Corrections saved =
            study.saved(entry).map(SavedAnalysis::corrections).orElse(Corrections.NONE);
        status = new Status(StudyReview.trust(last.get()), saved, "");
      }
    } catch (InputException e) {
      fail(e);
    }
  }

  /**
   * Opens and analyses it, unless that is done; empty if it cannot be, as its status then tells.
   */
  synchronized Optional<Page> page() {
    Page known = page;
    if (known != null) {
      Analysis now = known.session.analysis();
      return Optional.of(now.equals(known.analysis) ? known : prepare(known.session, now));
    }
    Analysis opened = null;
    try {
      opened = study.open(entry, Work.PROGRESS);
      Map<String, String> given = opened.settings().given();
      return Optional.of(prepare(new Session(opened, changed -> save(changed, given)), opened));
    } catch (CancelledException e) {
      throw e;
    } catch (RuntimeException e) {
      // Not even a bug in one recording's analysis should keep the others from being reviewed.
      fail(e);
      return Optional.empty();
    } finally {
      if (opened != null && page == null) opened.recording().close();
    }
  }

  /** Whether it is open, and so long that few like it fit into memory. */
  boolean isLongerThan(double seconds) {
    Page known = page;
    return known != null && known.analysis.recording().durationS() > seconds;
  }

  /** Frees its files and memory, unless it is {@code needed} by the time that it can be. */
  synchronized void close(Predicate<ReviewItem> needed) {
    Page known = page;
    if (known == null || needed.test(this)) return;
    page = null;
    known.session.analysis().recording().close();
  }

  /** For when what is saved of it, or of the recording that it follows, has changed. */
  synchronized void forget() {
    close(item -> false);
    beat = null;
    seen = false;
  }

  private Page prepare(Session session, Analysis analysis) {
    Summary summary = Summary.of(analysis);
    var made = new Page(session, analysis, summary, BeatStrip.of(analysis));
    status = new Status(StudyReview.trust(summary), analysis.corrections(), "");
    beat = OtherBeat.of(analysis, summary).orElse(null);
    example = analysis.settings().text(Options.WAVES_FROM);
    seen = true;
    page = made;
    return made;
  }

  private void fail(RuntimeException cause) {
    String why =
        cause instanceof InputException ? cause.getMessage() : "A fault in SeismoJ: " + cause;
    status = new Status(0, Corrections.NONE, String.valueOf(why));
    seen = true;
  }

  /**
   * Refuses a change of what the study would override; {@code given} is what it was opened with.
   */
  private Path save(Analysis analysis, Map<String, String> given) {
    for (String key : study.fixedKeys(entry)) {
      if (!Objects.equals(given.get(key), analysis.settings().given().get(key))) {
        throw new InputException(
            "the study sets "
                + key
                + " for "
                + entry.name()
                + "; change it in the manifest, or run the study without it");
      }
    }
    Map<String, String> windows = study.saved(entry).map(SavedAnalysis::windows).orElse(Map.of());
    Path file = study.save(entry, analysis, windows);
    Page before = page;
    onSave.saved(
        this,
        before != null
            && before.analysis.corrections().verdict() == Verdict.NONE
            && analysis.corrections().verdict() == Verdict.ACCEPTED);
    return file;
  }
}
