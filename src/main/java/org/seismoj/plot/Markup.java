package org.seismoj.plot;

/** Keeps text as text in SVG and HTML. */
public final class Markup {
  private Markup() {}

  /** Text that is safe between tags and in a quoted attribute; what XML forbids becomes U+FFFD. */
  public static String escape(String text) {
    var safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        case '\n', '\r', '\t' -> safe.append(' ');
        default -> safe.append(c < ' ' || c > '\uFFFD' ? '\uFFFD' : c);
      }
    }
    return safe.toString();
  }
}
