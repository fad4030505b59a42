package org.seismoj.fiji.view.figure;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.beat.BeatSampler;
import org.seismoj.beat.Spectrogram;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.View;
import org.seismoj.fiji.view.window.Luts;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Palette;
import org.seismoj.report.figure.ChannelFigures;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.Focus;

/** The beat's spectrogram as an ordinary 32-bit image, in ms, Hz and dB. It follows its session. */
public final class SpectrogramView implements View {
  private static final int STEP_MS = 2;
  private static final int STEP_HZ = 1;

  private final Session session;
  private final String channel;
  private final ImagePlus image = new ImagePlus();
  private volatile @Nullable Spectrogram shown;

  /** The channel is a name or number, or the default. */
  public SpectrogramView(Session session, String channel) {
    this.session = session;
    this.channel = channel;
    ChannelBeats heard = ChannelFigures.heard(session.analysis(), channel);
    image.setTitle(session.title() + " " + heard.lead().name() + " power");
    fill(heard);
  }

  public String channel() {
    return channel;
  }

  @Override
  public ImagePlus image() {
    return image;
  }

  @Override
  public void refresh(Analysis analysis) {
    try {
      fill(ChannelFigures.heard(analysis, channel));
    } catch (InputException nothingLeftToShow) {
      image.changes = false;
      image.close();
    }
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(FigureKind.SPECTROGRAM.of(session.analysis(), Focus.on(channel)));
  }

  private void fill(ChannelBeats heard) {
    Spectrogram power = heard.spectrogram(STEP_MS, STEP_HZ);
    // The user's contrast and LUT outlive a correction that changes no pixel.
    if (power.equals(shown)) return;
    shown = power;
    double[][] rows = power.decibels();
    var pixels = new FloatProcessor(rows[0].length, rows.length);
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < rows[y].length; x++) {
        pixels.setf(x, rows.length - 1 - y, (float) rows[y][x]);
      }
    }
    double[] range = power.shownRange();
    pixels.setLut(Luts.of(Palette.SEQUENTIAL));
    pixels.setMinAndMax(range[0], range[1]);
    var calibration = new Calibration();
    calibration.setXUnit("ms");
    calibration.setYUnit("Hz");
    calibration.setValueUnit("dB");
    calibration.pixelWidth = STEP_MS;
    calibration.pixelHeight = STEP_HZ;
    calibration.xOrigin = -BeatSampler.FROM_MS / (double) STEP_MS;
    calibration.yOrigin = power.highestHz() / (double) STEP_HZ;
    calibration.setInvertY(true);
    image.setProcessor(pixels);
    image.setCalibration(calibration);
  }
}
