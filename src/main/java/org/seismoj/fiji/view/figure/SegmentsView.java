package org.seismoj.fiji.view.figure;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.gui.StackWindow;
import ij.process.ImageProcessor;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.seismoj.activity.Posture;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.View;
import org.seismoj.fiji.view.window.Bitmap;
import org.seismoj.fiji.view.window.Closing;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SegmentAverages;
import org.seismoj.plot.ClockTicks;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Ticks;
import org.seismoj.report.figure.AverageFigure;

/** The motionless segments' averages as a stack, whose slices are drawn as they are looked at. */
public final class SegmentsView implements View {
  private static final Dimension SIZE = new Dimension(760, 440);

  /** Few segments are this much higher than the recording's average. */
  private static final double HEADROOM = 1.5;

  private final ImagePlus image;
  private volatile Slices slices;

  /**
   * Makes the stack.
   *
   * @throws InputException if no motionless segment has beats
   */
  public SegmentsView(Session session) {
    Analysis analysis = session.analysis();
    slices = new Slices(analysis);
    if (slices.getSize() == 0) {
      String why = Message.joined(analysis.activity().messages());
      throw new InputException(
          (analysis.name() + " has no motionless segment with SCG beats. " + why).strip());
    }
    image =
        new ImagePlus(session.title() + " segments", slices) {
          /** Quitting closes the window, not the image, so the window has to ask. */
          @Override
          public void show(String statusMessage) {
            if (!Screen.hasWindows()) {
              super.show(statusMessage);
            } else if (getWindow() == null) {
              setWindow(new AskingWindow(this));
              notifyListeners(OPENED);
            }
          }
        };
  }

  @Override
  public ImagePlus image() {
    return image;
  }

  @Override
  public void refresh(Analysis analysis) {
    var next = new Slices(analysis);
    if (next.getSize() == 0) {
      image.close();
      return;
    }
    slices = next;
    image.setStack(next);
  }

  @Override
  public Optional<Figure> figure() {
    return slices.figure(image.getCurrentSlice() - 1);
  }

  /** A stack's window that offers to save, if it is the last of its session. */
  @SuppressWarnings("serial") // Windows are never serialised.
  private static final class AskingWindow extends StackWindow {
    AskingWindow(ImagePlus image) {
      super(image);
    }

    @Override
    public boolean close() {
      return (imp == null || Closing.isAllowed(imp)) && super.close();
    }
  }

  private static final class Slices extends VirtualStack {
    private final Analysis analysis;
    private final SegmentAverages averages;

    /** Levels that every slice's axis reaches, so that it rests while the user browses. */
    private final double[] usualLevels;

    Slices(Analysis analysis) {
      super(SIZE.width, SIZE.height);
      this.analysis = analysis;
      averages = new SegmentAverages(analysis);
      usualLevels =
          analysis.average().stream()
              .flatMapToDouble(beat -> Arrays.stream(beat.scg().values()))
              .map(level -> HEADROOM * level)
              .toArray();
      setBitDepth(24);
    }

    @Override
    public int getSize() {
      return analysis.scg().isPresent() ? averages.count() : 0;
    }

    @Override
    public String getSliceLabel(int slice) {
      double startS = averages.startS(slice - 1);
      Posture posture = analysis.activity().postureAt(startS);
      boolean brief = analysis.recording().durationS() <= Ticks.LONGEST_IN_SECONDS;
      return (brief
              ? Numbers.fixed(startS, 1) + " s"
              : new ClockTicks(analysis.clock().start()).time(startS))
          + (posture == Posture.UNKNOWN ? "" : ", " + posture.name().toLowerCase(Locale.ROOT));
    }

    @Override
    public ImageProcessor getProcessor(int slice) {

      Bitmap bitmap = Bitmap.blank(SIZE, 1);
      String whyNot = getSliceLabel(slice) + ": no beat can be used.";
      bitmap.draw(g -> FigureView.paint(g, SIZE, figure(slice - 1).orElse(null), whyNot));
      return bitmap.processor();
    }

    Optional<Figure> figure(int segment) {
      String title = analysis.name() + ", " + getSliceLabel(segment + 1);
      Optional<Figure> figure =
          averages.average(segment).map(beat -> AverageFigure.of(analysis, beat, title));
      figure.ifPresent(drawn -> drawn.panels().get(drawn.panels().size() - 1).include(usualLevels));
      return figure;
    }
  }
}
