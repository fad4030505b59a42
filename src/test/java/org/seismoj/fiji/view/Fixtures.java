package org.seismoj.fiji.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.recording.DisplayState;
import org.seismoj.fiji.view.recording.RecordingLayout;
import org.seismoj.fiji.view.recording.RecordingPainter;
import org.seismoj.fiji.view.recording.RecordingView;
import org.seismoj.fiji.view.recording.Scene;
import org.seismoj.fiji.view.window.Bitmap;
import org.seismoj.pipeline.Analysis;
import org.seismoj.recording.Recording;
import org.seismoj.settings.Settings;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.SimulationFiles;

/** Sessions of simulated recordings. */
public final class Fixtures {
  private Fixtures() {}

  public static Analysis analysis(Scenario scenario) {
    return analysis(scenario.simulate().recording());
  }

  public static Analysis analysis(Recording recording) {
    return Analysis.of(recording, null, Settings.DEFAULT, Work.PROGRESS);
  }

  /** Of a file, as saving needs. */
  public static Session session(Scenario scenario, Path folder) {
    Path file = folder.resolve("rest.csv");
    SimulationFiles.writeCsv(scenario.withoutGyroscope().simulate().recording(), file);
    return new Session(Analysis.open(file, Map.of(), Work.PROGRESS));
  }

  /** Writes a study of people at rest and after exercise, and returns its manifest. */
  public static Path study(Path folder, int people, Scenario scenario) throws IOException {
    var manifest = new StringBuilder("file,subject,condition\n");
    for (int i = 0; i < 2 * people; i++) {
      String condition = i % 2 == 0 ? "rest" : "recovery";
      String name = "p" + (i / 2 + 1) + "_" + condition + ".csv";
      Scenario own = scenario.withSeed(i + 1).withHeartRate(60 + 14 * (i % 2) + i / 2 % 9);
      SimulationFiles.writeCsv(own.withoutGyroscope().simulate().recording(), folder.resolve(name));
      manifest.append(name + ",p" + (i / 2 + 1) + "," + condition + "\n");
    }
    return Files.writeString(folder.resolve("study.csv"), manifest);
  }

  public static RecordingLayout draw(Scene scene, DisplayState display, Bitmap on) {
    return on.draw(g -> RecordingPainter.paint(g, RecordingView.SIZE, scene, display));
  }
}
