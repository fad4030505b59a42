package org.seismoj.plot;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;
import org.w3c.dom.NodeList;

/** Analyses to draw, and what their figures say. */
public final class Drawn {
  public static final Analysis REST =
      of(Scenario.of(20), Map.of("height_m", "1.8", "mass_kg", "75"));

  private Drawn() {}

  public static Analysis of(Scenario scenario, Map<String, String> options) {
    return of(scenario.simulate().recording(), options);
  }

  public static Analysis of(Recording recording, Map<String, String> options) {
    return Analysis.of(recording, null, Settings.DEFAULT.with(options), Progress.NONE);
  }

  /** With only the channel of one role. */
  public static Analysis only(Role role) {
    return of(Recording.of("one", List.of(REST.recording().channel(role).orElseThrow())), Map.of());
  }

  /** With an SCG that is flat. */
  public static Analysis withoutBeats() {
    var flat = new Channel("SCG", Role.ACC_Z, Unit.MILLI_G, new Trace(new double[2000], 100, 0));
    return of(Recording.of("flat", List.of(flat)), Map.of());
  }

  /** The texts of a figure, as an XML parser reads them from its SVG. */
  public static List<String> texts(Figure figure) {
    try {
      NodeList nodes =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(figure.svg().getBytes(StandardCharsets.UTF_8)))
              .getElementsByTagName("text");
      return IntStream.range(0, nodes.getLength())
          .mapToObj(i -> nodes.item(i).getTextContent())
          .toList();
    } catch (Exception e) {
      throw new AssertionError("not well-formed", e);
    }
  }

  /** A figure as pixels, with the mapping of its main panel. */
  public record Rendering(BufferedImage image, Mapping mapping) {}

  public static Rendering render(Figure figure, int width, int height, double magnification) {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    return new Rendering(image, figure.draw(image.createGraphics(), width, height, magnification));
  }
}
