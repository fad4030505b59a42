package org.seismoj.base;

/** Makes names of files from users' text. */
public final class FileNames {
  private static final int LONGEST = 80;

  private FileNames() {}

  /** A name that every system takes, that is not hidden, and that leads to no other folder. */
  public static String safe(String name) {
    String safe =
        name.replaceAll("[\\p{Cntrl}<>:\"/\\\\|?*]|^[. ]|[. ]$|^$", "_")
            .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=$|\\.)", "$1_");
    if (safe.codePointCount(0, safe.length()) <= LONGEST) return safe;
    String start = safe.substring(0, safe.offsetByCodePoints(0, LONGEST - 9));
    return start + "_" + Integer.toHexString(name.hashCode());
  }
}
