package org.seismoj.fiji.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JEditorPane;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.CancelledException;
import org.seismoj.base.Numbers;
import org.seismoj.base.Progress;
import org.seismoj.edit.Edit;
import org.seismoj.fiji.Macros;
import org.seismoj.fiji.command.Drops;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.MacroCall;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Sessions;
import org.seismoj.fiji.session.Work;
import org.seismoj.io.matlab.MatFiles;
import org.seismoj.point.Point;
import org.seismoj.settings.Settings;

/** Uses the menu's real dialogs as a person would, with the Recorder open. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DialogTest {
  private static final Path SAMPLE = Path.of("test-data/sample.csv").toAbsolutePath();

  @TempDir Path folder;
  private Recorder recorder;

  @BeforeEach
  void startRecording() {
    Macros.WITH_WINDOWS.run("");
    recorder = new Recorder();
  }

  @AfterEach
  void closeAll() {
    if (recorder == null) return;
    recorder.close();
    onScreen(() -> showing(javax.swing.JDialog.class).forEach(Window::dispose));
    Macros.WITH_WINDOWS.run("");
  }

  @Test
  void aRecordedWalkReplaysToTheSameNumbers() {
    var opening = choose("SCG Open Recording...", SAMPLE);
    assertThat(await(JTable.class, null).getValueAt(3, 1)).isEqualTo(" acc_z");
    assertThat(await(JComboBox.class, "scg").getSelectedItem()).isEqualTo("acc_z");
    confirm(opening);
    var filtering = click("SCG Band-pass Filter...");
    type("scg_high", "33");
    confirm(filtering);
    confirm(click("SCG Detect Fiducials..."));
    Session session = Sessions.active();
    Gestures.apply(session, new Edit.SetFiducial(Point.AC, 377.7)).join();
    confirm(click("SCG Measure Indices..."));
    double lvetMs = ResultsTable.getResultsTable().getValue("lvet_ms", 0);

    String macro = recorder.getText();
    assertThat(macro.lines().filter(line -> !line.startsWith("selectImage")))
        .containsExactly(
            MacroCall.of("SCG Open Recording...").with("open", SAMPLE.toString()).line(),
            "run(\"SCG Band-pass Filter...\", \"scg_high=33\");",
            "run(\"SCG Detect Fiducials...\");",
            "run(\"SCG Set Fiducial...\", \"point=AC time_ms=377.7\");",
            "run(\"SCG Measure Indices...\");");
    for (Macros macros : Macros.values()) {
      assertThat(macros.run(macro + "print(d2s(getResult('lvet_ms', 0), 1));"))
          .containsExactly(Numbers.fixed(lvetMs, 1));
    }
  }

  @Test
  void lastSettingsAreOfferedAndNeverReachAMacro() {
    Macros.WITH_WINDOWS.run("run('SCG Open Sample');");
    var first = click("SCG Band-pass Filter...");
    type("scg_high", "31");
    confirm(first);
    Macros.WITH_WINDOWS.run("run('SCG Open Sample'); run('SCG Band-pass Filter...');");
    assertThat(Sessions.active().analysis().settings().given()).isEmpty();

    var second = click("SCG Band-pass Filter...");
    JTextField untouched = await(JTextField.class, "scg_high");
    assertThat(untouched.getText()).isNotEqualTo("31");
    press("Last settings");
    first(() -> showing(JTextField.class).filter(field -> field.getText().equals("31")));
    confirm(second);

    assertThat(Sessions.active().analysis().settings().given())
        .containsOnly(Map.entry("scg_high", "31"));
  }

  @Test
  void aFolderBecomesAManifestWithWhatWasTyped() throws IOException {
    for (String name : List.of("p1_rest", "p1_tilt", "p2_rest", "p2_tilt")) {
      Files.copy(SAMPLE, folder.resolve(name + ".csv"));
    }
    var making = choose("SCG Make Manifest...", folder);
    JTable rows =
        first(() -> showing(JTable.class).filter(table -> table.getColumnName(0).equals("Use")));

    onScreen(
        () -> {
          rows.setRowSelectionInterval(0, 1);
          rows.setValueAt("Ann", 1, 2);
          rows.setValueAt(false, 3, 0);
        });
    press("Save");
    making.join();

    assertThat(Files.readAllLines(folder.resolve("manifest.csv")))
        .containsExactly(
            "file,subject,condition",
            "p1_rest.csv,Ann,rest",
            "p1_tilt.csv,Ann,tilt",
            "p2_rest.csv,p2,rest");
  }

  @Test
  void aBareMatrixShowsItsChannelsBeforeItHasARate(@TempDir Path place) throws IOException {
    Path file =
        MatFiles.write(
            place.resolve("bare.mat"),
            false,
            "data",
            MatFiles.matrix(3000, 2, i -> i / 3000 * 10 + i % 7));
    var opening = choose("SCG Open Recording...", file);
    JTable table = await(JTable.class, null);
    assertThat(table.getValueAt(1, 3)).isEqualTo(" ?");
    assertThat(((ChannelList.Excerpt) table.getValueAt(1, 4)).samples())
        .containsOnly(10, 11, 12, 13, 14, 15, 16);
    assertThat(await(JLabel.class, "problem").getText()).contains("rate_hz");
    type("rate_hz", "250");
    press("OK");
    JComboBox<?> scg = await(JComboBox.class, "scg");
    onScreen(() -> scg.setSelectedItem("data 2"));
    confirm(opening);
    assertThat(Sessions.active().analysis().recording().durationS()).isEqualTo(12);
  }

  @Test
  void aBadValueBringsTheDialogBackWithItsCause() {
    Macros.WITH_WINDOWS.run("run('SCG Open Sample');");
    var filtering = click("SCG Band-pass Filter...");
    type("scg_low", "abc");
    press("OK");
    assertThat(await(JLabel.class, "problem").getText()).contains("scg_low=abc: needs a number");
    assertThat(await(JTextField.class, "scg_low").getText()).isEqualTo("abc");
    press("Help");
    assertThat(await(JEditorPane.class, null).getText()).contains("scg_low=NUMBER");
    press("Cancel");
    filtering.join();
    assertThat(Sessions.active().analysis().settings()).isEqualTo(Settings.DEFAULT);
    assertThat(recorder.getText()).doesNotContain("Band-pass");
  }

  @Test
  void nothingFromADialogReachesAMacro() {
    Macros.WITH_WINDOWS.run("run('SCG Open Sample');");
    var filtering = click("SCG Band-pass Filter...");
    type("order", "2");
    confirm(filtering);
    assertThat(Sessions.active().analysis().settings().given()).containsOnlyKeys("order");
    Macros.WITH_WINDOWS.run("run('SCG Open Sample'); run('SCG Band-pass Filter...', '');");
    assertThat(Sessions.active().analysis().settings()).isEqualTo(Settings.DEFAULT);
  }

  @Test
  void aFileWithoutARateOpensOnceTheDialogHasIt() throws IOException {
    Path file =
        Files.write(
            folder.resolve("no time.csv"),
            Files.readAllLines(SAMPLE).stream()
                .limit(3000)
                .map(row -> row.substring(row.indexOf(',') + 1))
                .toList());
    var opening = choose("SCG Open Recording...", file);
    assertThat(await(JLabel.class, "problem").getText()).contains("rate_hz");
    type("rate_hz", "500");
    confirm(opening);
    assertThat(recorder.getText()).contains("no time.csv] rate_hz=500\");");
  }

  @Test
  void aDropTakesRecordingsAndLeavesOtherFiles() throws IOException {
    Path track =
        Files.writeString(
            folder.resolve("track.csv"),
            "time_s,x,y,z\n"
                + IntStream.range(0, 900)
                    .mapToObj(i -> i / 100.0 + ",1,2," + i + "\n")
                    .collect(Collectors.joining()));
    Path areas = Files.writeString(folder.resolve("areas.csv"), "Area,Mean\n1,2\n3,4\n");
    Path image = Files.writeString(folder.resolve("synchrotron.edf"), "{\nHeaderID = EH:000001\n}");
    assertThat(
            onThread(
                    () ->
                        Stream.of(track, areas, image, folder, SAMPLE)
                            .filter(Drops::isRecording)
                            .toList())
                .join())
        .containsExactly(SAMPLE);
    onThread(
            () -> {
              Drops.open(SAMPLE);
              return true;
            })
        .join();
    assertThat(Sessions.active().analysis().name()).isEqualTo("sample");
    assertThat(recorder.getText()).startsWith("run(\"SCG Open Recording...\"");
  }

  @Test
  void escapeCancelsAChangeAndLeavesTheSessionAsItWas() {
    Macros.WITH_WINDOWS.run("run('SCG Open Sample');");
    Session session = Sessions.active();
    Work.submit(
            () ->
                session.withSettings(
                    Map.of("method", "mozzini"),
                    () -> {
                      IJ.setKeyDown(KeyEvent.VK_ESCAPE);
                      session.analysis().points();
                    }))
        .join();
    assertThat(session.analysis().settings()).isEqualTo(Settings.DEFAULT);
  }

  @Test
  void cancellingACommandKeepsWhatTheMouseCorrectedMeanwhile() {
    Macros.WITH_WINDOWS.run("run('SCG Open Sample'); run('SCG Detect Fiducials...');");
    Session session = Sessions.active();
    var before = new Edit.SetFiducial(Point.AC, 377);
    var after = new Edit.SetFiducial(Point.AO, 66);
    Runnable step =
        () -> {
          Gestures.apply(session, before).join();
          IJ.setKeyDown(KeyEvent.VK_ESCAPE);
          Gestures.apply(session, after).join();
          Work.PROGRESS.update("Working", 0.5);
        };
    assertThatThrownBy(() -> Work.run(() -> session.withSettings(Map.of("scg_low", "4"), step)))
        .isInstanceOf(CancelledException.class);
    assertThat(session.analysis().settings()).isEqualTo(Settings.DEFAULT);
    assertThat(session.analysis().corrections().edits()).containsExactly(before, after);
  }

  @Test
  void escapeInARecordingsWindowCancelsItsWorkButNoStudy() {
    Macros.WITH_WINDOWS.run("run('SCG Open Sample');");
    Component canvas = Sessions.active().views().get(0).image().getCanvas();
    Function<Progress, Boolean> study =
        progress -> {
          assertThatThrownBy(
                  () ->
                      Work.run(
                          () -> {
                            pressEscape(canvas);
                            Work.PROGRESS.update("A command beside the study", 0.5);
                          }))
              .isInstanceOf(CancelledException.class);
          progress.update("The study goes on", 0.5);
          Work.run(() -> Work.PROGRESS.update("So does the next command", 0.5));
          pressEscape(IJ.getInstance());
          assertThatThrownBy(() -> progress.update("The study ends", 0.6))
              .isInstanceOf(CancelledException.class);
          return true;
        };
    Work.run(() -> Work.study(study));
  }

  private static void pressEscape(Component in) {
    var key = new KeyEvent(in, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ESCAPE, (char) 27);
    onScreen(() -> Stream.of(in.getKeyListeners()).forEach(listener -> listener.keyPressed(key)));
  }

  /** Does what ImageJ does for a click on a menu item. */
  private static CompletableFuture<Boolean> click(String command) {
    return onThread(
        () -> {
          new ij.Executer(command).run();
          return true;
        });
  }

  private static <T> CompletableFuture<T> onThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }

  private static CompletableFuture<Boolean> choose(String command, Path file) {
    var running = click(command);
    JFileChooser chooser = await(JFileChooser.class, null);
    onScreen(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
    return running;
  }

  private static void type(String key, String text) {
    JTextField field = await(JTextField.class, key);
    onScreen(() -> field.setText(text));
  }

  private static void confirm(CompletableFuture<Boolean> running) {
    press("OK");
    running.join();
  }

  private static void press(String label) {
    onScreen(
        first(
                () ->
                    showing(JButton.class)
                        .filter(
                            button ->
                                label.equals(button.getText())
                                    && javax.swing.SwingUtilities.getWindowAncestor(button)
                                        instanceof javax.swing.JDialog))
            ::doClick);
  }

  private static <C extends Component> C await(Class<C> type, String name) {
    return first(
        () -> showing(type).filter(component -> name == null || name.equals(component.getName())));
  }

  private static <C> C first(Supplier<Stream<C>> search) {
    for (int tries = 0; tries < 3000; tries++) {
      Optional<C> found = Screen.onEventThread(() -> search.get().findFirst());
      if (found.isPresent()) return found.get();
      IJ.wait(20);
    }
    throw new AssertionError("It did not appear");
  }

  private static void onScreen(Runnable action) {
    CompletableFuture.runAsync(action, EventQueue::invokeLater).join();
  }

  private static <C> Stream<C> showing(Class<C> type) {
    return Stream.of(Window.getWindows())
        .flatMap(DialogTest::within)
        .filter(Component::isShowing)
        .filter(type::isInstance)
        .map(type::cast);
  }

  private static Stream<Component> within(Component component) {
    Stream<Component> children =
        component instanceof Container parent
            ? Stream.of(parent.getComponents()).flatMap(DialogTest::within)
            : Stream.empty();
    return Stream.concat(Stream.of(component), children);
  }
}
