package org.seismoj.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Map;
import org.seismoj.activity.Period;
import org.seismoj.point.Point;

/**
 * The colours, fonts and lines of every figure and window. The hues are Okabe and Ito's, which stay
 * apart in all common kinds of colour blindness.
 */
public final class Theme {
  public static final Color BLUE = new Color(0x0072B2);
  public static final Color VERMILION = new Color(0xD55E00);
  public static final Color GREEN = new Color(0x009E73);
  public static final Color PURPLE = new Color(0xCC79A7);
  public static final Color ORANGE = new Color(0xE69F00);
  public static final Color SKY = new Color(0x56B4E9);

  public static final Color PAPER = Color.WHITE;
  public static final Color INK = new Color(0x1F2933);
  public static final Color MUTED = new Color(0x616E7C);
  public static final Color GRID = new Color(0xE8EBEE);
  public static final Color SCG = INK;
  public static final Color ECG = MUTED;
  public static final Color DAY = ORANGE;
  public static final Color NIGHT = BLUE;
  public static final Color SPREAD = faded(MUTED, 0.22);
  public static final Color NIGHT_SHADE = faded(INK, 0.07);
  public static final Color INSPIRATION_SHADE = faded(GREEN, 0.1);
  public static final Color EXCLUDED_SHADE = faded(VERMILION, 0.14);

  /** For ticks, legends and notes. Sizes are in units of 1/96 inch. */
  public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

  public static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  public static final Font BOLD = new Font(Font.SANS_SERIF, Font.BOLD, 12);
  public static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);

  /** How far a tick's label may reach beyond the right end of its axis. */
  public static final int RIGHT_MARGIN = 14;

  /** Smooths lines and text, and keeps them on their exact places at any scale. */
  public static final RenderingHints SMOOTH =
      new RenderingHints(
          Map.of(
              RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
              RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
              RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
              RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE));

  /** The order in which points are drawn: S2 lies close to AC, and must not hide it. */
  public static final List<Point> BOTTOM_UP =
      List.of(Point.S2, Point.MC, Point.IVC, Point.AO, Point.AC, Point.MO);

  private static final List<Color> SERIES =
      List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK);

  private Theme() {}

  public static Color colour(Point point) {
    return switch (point) {
      case MC -> BLUE;
      case IVC -> GREEN;
      case AO -> VERMILION;
      case S2 -> SKY;
      case AC -> PURPLE;
      case MO -> ORANGE;
    };
  }

  public static Color colour(Period period) {
    return period == Period.DAY ? DAY : NIGHT;
  }

  /** The colour of one of several series, counted from 0. The colours repeat after seven. */
  public static Color series(int number) {
    return SERIES.get(number % SERIES.size());
  }

  /** The line of one of several series: dashed where its colour has been used before. */
  public static BasicStroke seriesLine(int number) {
    return number < SERIES.size() ? solid(1.4) : dashed(1.4);
  }

  /** A colour with an opacity from 0 to 1. */
  public static Color faded(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
  }

  public static BasicStroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  public static BasicStroke dashed(double width) {
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);
  }
}
