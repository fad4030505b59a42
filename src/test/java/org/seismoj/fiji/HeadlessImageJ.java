package org.seismoj.fiji;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.fiji.launch.Launcher;
import org.seismoj.fiji.launch.MacroRunner;

/** One ImageJ without a display, in a process that runs macros until this one ends. */
final class HeadlessImageJ {
  private static final String END = "end of the macro:";
  private static final Charset UTF_8 = StandardCharsets.UTF_8;

  private static @Nullable Process process;

  private HeadlessImageJ() {}

  /** Reads a macro and its argument from each line, and ends the answer with the error. */
  public static void main(String[] unused) throws IOException {
    Launcher.startHeadless();
    System.setOut(new PrintStream(System.out, true, UTF_8));
    Path file = Files.createTempFile("test", ".ijm");
    var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] parts = line.split(" ", -1);
      Files.writeString(file, URLDecoder.decode(parts[0], UTF_8));
      try {
        MacroRunner.run(file, URLDecoder.decode(parts[1], UTF_8));
        System.out.println(END);
      } catch (InputException e) {
        System.out.println(END + e.getMessage());
      }
    }
    Files.delete(file);
    System.exit(0);
  }

  static synchronized Macros.Outcome run(String macro, String argument) {
    try {
      if (process == null) {
        process = java(HeadlessImageJ.class).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      }
      Writer requests = process.outputWriter(UTF_8);
      requests
          .append(URLEncoder.encode(macro, UTF_8) + " " + URLEncoder.encode(argument, UTF_8) + "\n")
          .flush();
      BufferedReader answers = process.inputReader(UTF_8);
      var printed = new ArrayList<String>();
      for (String line = answers.readLine(); line != null; line = answers.readLine()) {
        if (line.startsWith(END)) return new Macros.Outcome(printed, line.substring(END.length()));
        printed.add(line);
      }
      process = null;
      throw new IllegalStateException("ImageJ ended, after " + printed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A Java process on the tests' class path. */
  static ProcessBuilder java(Class<?> main, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<String> start =
        Stream.of(
            java,
            "-Xmx400m",
            "-XX:TieredStopAtLevel=1",
            "--add-opens",
            "java.base/java.lang=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    return new ProcessBuilder(Stream.concat(start, Stream.of(arguments)).toList());
  }
}
