package org.seismoj.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;

/** Single lines of text on a figure. */
public final class Text {
  /** Half the height of a capital, as a share of the font's size. */
  private static final double HALF_CAPITAL = 0.36;

  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  private Text() {}

  /**
   * Draws text whose capitals are centred on {@code y}.
   *
   * @param align the share of its width that lies left of {@code x}: 0, 0.5 or 1
   */
  public static void draw(
      Graphics2D g, String text, Font font, Color colour, double x, double y, double align) {
    g.setFont(font);
    g.setColor(colour);
    g.drawString(
        text,
        (float) (x - align * width(text, font)),
        (float) (y + HALF_CAPITAL * font.getSize2D()));
  }

  /** The width that {@link #draw} gives it. */
  public static double width(String text, Font font) {
    return font.getStringBounds(text, SMOOTH).getWidth();
  }

  /** The text, with an ellipsis for its middle if it would be wider than {@code room}. */
  public static String fitted(String text, Font font, double room) {
    String fitted = text;
    for (int kept = text.codePointCount(0, text.length()) / 2 - 1;
        kept > 0 && width(fitted, font) > room;
        kept--) {
      fitted =
          text.substring(0, text.offsetByCodePoints(0, kept))
              + "…"
              + text.substring(text.offsetByCodePoints(text.length(), -kept));
    }
    return fitted;
  }
}
