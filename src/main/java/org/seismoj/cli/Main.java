package org.seismoj.cli;

import java.io.PrintStream;
import java.util.List;
import org.seismoj.base.InputException;
import org.seismoj.base.Version;

/** The entry point of {@code scripts/seismoj}. */
public final class Main {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int WRONG_USAGE = 2;

  /** The status after which the program goes on, in its windows. */
  static final int KEEP_RUNNING = -1;

  private Main() {}

  public static void main(String[] words) {
    int status = run(List.of(words), System.out, System.err);
    if (status != KEEP_RUNNING) System.exit(status);
  }

  /** Runs a command, and returns the exit status. */
  static int run(List<String> words, PrintStream out, PrintStream err) {
    var terminal = new Terminal(out, err);
    try {
      return dispatch(words, terminal);
    } catch (UsageException e) {
      terminal.message("seismoj: " + e.getMessage());
      return WRONG_USAGE;
    } catch (InputException e) {
      terminal.message("seismoj: " + e.getMessage());
      return FAILED;
    } catch (OutOfMemoryError e) {
      terminal.message("seismoj: out of memory; give Java more with SEISMOJ_JAVA_OPTIONS=-Xmx4g");
      return FAILED;
    } finally {
      terminal.endProgress();
      out.flush();
    }
  }

  private static int dispatch(List<String> words, Terminal terminal) {
    if (words.isEmpty()) throw new UsageException("needs a command.\n\n" + Help.overview());
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (first.equals("--version")) {
      terminal.out().println("SeismoJ " + Version.CURRENT);
    } else if (Help.isAskedBy(first) || first.equals("help")) {
      terminal
          .out()
          .print(rest.isEmpty() ? Help.overview() : Help.of(Subcommands.named(rest.get(0))));
    } else if (rest.stream().anyMatch(Help::isAskedBy)) {
      terminal.out().print(Help.of(Subcommands.named(first)));
    } else {
      Subcommand command = Subcommands.named(first);
      return command.action().run(Arguments.parse(command, rest), terminal);
    }
    return OK;
  }
}
