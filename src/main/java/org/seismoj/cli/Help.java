package org.seismoj.cli;

import org.apache.commons.text.WordUtils;

/** The command line's help, made from the declarations. */
final class Help {
  private Help() {}

  static boolean isAskedBy(String word) {
    return word.equals("--help") || word.equals("-h");
  }

  static String overview() {
    var text =
        new StringBuilder(
            "SeismoJ: seismocardiography for Fiji. For research; not a medical device.\n\n");
    Subcommands.ALL.forEach(command -> entry(text, command.usage(), command.summary()));
    entry(
        text,
        "seismoj COMMAND --help | seismoj --version",
        "Lists a command's options, or prints the version.");
    return text.append("\nExit status: 0, 1 if a recording or macro failed, 2 for wrong usage.\n")
        .toString();
  }

  static String of(Subcommand command) {
    var text = new StringBuilder(command.usage() + "\n" + command.summary() + "\n\n");
    command.flags().forEach(flag -> entry(text, Subcommand.usage(flag), flag.fullHelp()));
    return text.toString();
  }

  private static void entry(StringBuilder text, String term, String meaning) {
    text.append("  " + term + "\n      " + WordUtils.wrap(meaning, 73, "\n      ", false) + "\n");
  }
}
