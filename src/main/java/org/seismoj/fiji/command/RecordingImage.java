package org.seismoj.fiji.command;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import net.imglib2.RandomAccess;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.DoubleType;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.recording.Channel;
import org.seismoj.recording.ChannelImages;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.SensorAxes;
import org.seismoj.recording.Unit;
import org.seismoj.settings.Options;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;

/**
 * A recording as a 32-bit image that is one pixel high, and the reverse.
 *
 * <p>The pixels have the rate of the fastest channel, and each holds a channel's nearest sample. So
 * x is the same time in every channel, and each sample can be found again. What else a channel
 * needs is in its slice's label, which TIFF and Duplicate keep.
 */
final class RecordingImage {
  /** Keeps a time that lies midway between two samples on the same side, both ways. */
  private static final double TIE = 1e-4;

  /** TIFF stores a resolution to about six digits. */
  private static final double SAME_RATE = 1e-5;

  /** The images of release 1.0 have this format too, without saying so. */
  private static final String FORMAT_VERSION = "1";

  private static final String FORMAT = "seismoj.format_version";
  private static final String AXES = "seismoj.axes";
  private static final String APPLE_SIGN = "seismoj.apple_sign";
  private static final String START = "seismoj.start";

  private static final int PIXELS_A_REPORT = 1 << 20;
  private static final Gson JSON = new Gson();

  private RecordingImage() {}

  /**
   * The second line of a slice's label, written as a JSON array.
   *
   * @param firstS the time of the channel's first sample, after the first pixel
   * @param width the image's, when it was made
   */
  private record Note(
      Role role, Unit unit, double rateHz, double firstS, double pixelRateHz, int width) {
    String text() {
      return JSON.toJson(List.of(role.name(), unit.symbol(), rateHz, firstS, pixelRateHz, width));
    }

    static Optional<Note> parse(String text) {
      try {
        String[] parts = JSON.fromJson(text, String[].class);
        if (parts == null || parts.length != 6 || Arrays.asList(parts).contains(null)) {
          return Optional.empty();
        }
        var note =
            new Note(
                Role.valueOf(parts[0]),
                Unit.parse(parts[1]),
                Double.parseDouble(parts[2]),
                Double.parseDouble(parts[3]),
                Double.parseDouble(parts[4]),
                Integer.parseInt(parts[5]));
        boolean rateFits = note.rateHz > 0 && note.rateHz <= note.pixelRateHz;
        boolean startFits = note.firstS >= -1 && note.firstS <= note.width / note.pixelRateHz;
        return rateFits && startFits ? Optional.of(note) : Optional.empty();
      } catch (JsonParseException | IllegalArgumentException e) {
        return Optional.empty(); // Another program's label.
      }
    }
  }

  /** The image of a stretch of a recording. */
  static ImagePlus of(Recording recording, TimeRanges.Range range, Progress progress) {
    Signal fastest =
        recording.channels().stream()
            .map(Channel::signal)
            .max(Comparator.comparingDouble(Signal::rateHz))
            .orElseThrow();
    double rateHz = fastest.rateHz();
    double originS = fastest.timeAt(Math.ceil(fastest.indexAt(range.fromS()) - TIE));
    double pixels = Math.max(1, Math.ceil((range.toS() - originS) * rateHz - TIE));
    if (pixels * recording.channels().size() * Float.BYTES
        > Math.min(Runtime.getRuntime().maxMemory() / 2, (long) Integer.MAX_VALUE * 3 / 2)) {
      throw new InputException(
          recording.name() + " is too long for one image; give a stretch with from_s and to_s");
    }
    int width = (int) pixels;
    var stack = new ImageStack(width, 1);
    for (Channel channel : recording.channels()) {
      Signal signal = channel.signal();
      double firstS = signal.timeAt(Math.ceil(signal.indexAt(originS) - TIE)) - originS;
      var note = new Note(channel.role(), channel.unit(), signal.rateHz(), firstS, rateHz, width);
      stack.addSlice(
          channel.name().replace('\n', ' ') + "\n" + note.text(),
          pixels(signal, originS, rateHz, width, progress));
    }
    var image = new ImagePlus(recording.name() + " signals", stack);
    image.setDimensions(stack.size(), 1, 1);
    Calibration calibration = image.getCalibration();
    calibration.setUnit("s");
    calibration.pixelWidth = 1 / rateHz;
    calibration.xOrigin = -originS * rateHz;
    image.setProperty("Info", info(recording, originS));
    image.resetDisplayRange();
    return image;
  }

  /** What Show Info lists, and {@link ImagePlus#getStringProperty} reads. */
  private static String info(Recording recording, double originS) {
    var info = new StringJoiner("\n", "", "\n");
    info.add(FORMAT + " = " + FORMAT_VERSION);
    info.add(AXES + " = " + recording.device().axes());
    info.add(APPLE_SIGN + " = " + recording.device().appleSign());
    LocalDateTime start = recording.start();
    if (start != null) info.add(START + " = " + start.plusNanos(Math.round(originS * 1e9)));
    return info.toString();
  }

  private static float[] pixels(
      Signal signal, double originS, double rateHz, int width, Progress progress) {
    float[] pixels = new float[width];
    RandomAccess<DoubleType> samples = ChannelImages.imageOf(signal).randomAccess();
    for (int x = 0; x < width; x++) {
      if (x % PIXELS_A_REPORT == 0) progress.update("Making the image", (double) x / width);
      long nearest = (long) Math.floor(signal.indexAt(originS + (x + TIE) / rateHz) + 0.5);
      boolean inside = nearest >= 0 && nearest < signal.length();
      if (inside) samples.setPosition(nearest, 0);
      pixels[x] = inside ? samples.get().getRealFloat() : Float.NaN;
    }
    return pixels;
  }

  /**
   * The recording in an image, whose left edge is its time 0. Once an image is cropped or resized,
   * every channel has the pixels' rate.
   *
   * @param rateHz the pixels' rate, in place of the image's calibration
   */
  static Recording read(ImagePlus image, Optional<Double> rateHz) {
    String format = image.getStringProperty(FORMAT);
    if (format != null && !format.equals(FORMAT_VERSION)) {
      throw new InputException(
          image.getTitle() + " is in a newer format; update SeismoJ to read it");
    }
    double pixelRateHz = rateHz.orElseGet(() -> calibratedRate(image));
    ImageStack stack = image.getStack();
    String valueUnit = image.getCalibration().getValueUnit();
    Unit unit = Unit.parse(valueUnit.replace(Calibration.DEFAULT_VALUE_UNIT, ""));
    var channels = new ArrayList<Channel>();
    boolean whole = true;
    for (int slice = 1; slice <= stack.size(); slice++) {
      String[] label = Objects.requireNonNullElse(stack.getSliceLabel(slice), "").split("\n", -1);
      Optional<Note> note = label.length > 1 ? Note.parse(label[1]) : Optional.empty();
      var processor = stack.getProcessor(slice).duplicate();
      processor.setCalibrationTable(image.getCalibration().getCTable());
      float[] pixels = (float[]) processor.convertToFloat().getPixels();
      Optional<Note> fitting =
          note.filter(
              n ->
                  n.width == pixels.length
                      && Math.abs(n.pixelRateHz / pixelRateHz - 1) < SAME_RATE);
      whole &= fitting.isPresent();
      String name = label[0].isBlank() ? "channel " + slice : label[0];
      Signal signal = fitting.map(n -> samples(pixels, n)).orElse(signal(pixels, pixelRateHz, 0));
      Role role = note.map(Note::role).orElse(Role.NONE);
      channels.add(new Channel(name, role, note.map(Note::unit).orElse(unit), signal));
    }
    String axes = image.getStringProperty(AXES);
    var device =
        new Device(
            axes == null ? SensorAxes.XYZ : SensorAxes.parse(axes),
            Boolean.parseBoolean(image.getStringProperty(APPLE_SIGN)));
    return new Recording(image.getTitle(), channels, whole ? start(image) : null, device);
  }

  private static Signal samples(float[] pixels, Note note) {
    double step = note.pixelRateHz / note.rateHz;
    double first = note.firstS * note.pixelRateHz;
    float[] samples = new float[(int) Math.max(1, Math.ceil((pixels.length - first) / step - TIE))];
    for (int i = 0; i < samples.length; i++) {
      int x = (int) Math.ceil(first + i * step - 0.5 - TIE);
      samples[i] = pixels[Math.max(0, Math.min(x, pixels.length - 1))];
    }
    return signal(samples, note.rateHz, note.firstS);
  }

  private static Signal signal(float[] samples, double rateHz, double startS) {
    return ChannelImages.signalOf(ArrayImgs.floats(samples, samples.length), rateHz, startS);
  }

  private static double calibratedRate(ImagePlus image) {
    Calibration calibration = image.getCalibration();
    double unitS =
        switch (calibration.getXUnit().toLowerCase(Locale.ROOT)) {
          case "s", "sec", "second", "seconds" -> 1;
          case "ms", "msec" -> 1e-3;
          default ->
              throw new InputException(
                  image.getTitle() + " is not calibrated in s or ms; give its rate_hz");
        };
    return Options.RATE_HZ.parse(String.valueOf(1 / (calibration.pixelWidth * unitS)));
  }

  private static @Nullable LocalDateTime start(ImagePlus image) {
    String start = image.getStringProperty(START);
    try {
      return start == null ? null : LocalDateTime.parse(start);
    } catch (DateTimeParseException e) {
      throw new InputException(
          image.getTitle() + ": its property seismoj.start is not a date and time", e);
    }
  }
}
