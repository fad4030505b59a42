package org.seismoj.fiji.bridge;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import org.seismoj.base.Numbers;
import org.seismoj.recording.Channel;
import org.seismoj.signal.Signal;

/** A dialog's table of channels, with a few seconds of each, so that they can be told by eye. */
final class ChannelList {
  private static final int MOST_IN_VIEW = 8;
  private static final int ROW_HEIGHT = 28;
  private static final int TRACE_WIDTH = 260;
  private static final double SHOWN_S = 4;

  /** Without a rate, a twentieth is shown: a few seconds of a usual recording. */
  private static final int SHOWN_PART = 20;

  private static final int LEAST_SAMPLES = 500;
  private static final int MOST_UNTIMED = 5000;
  private static final int MOST_SAMPLES = 100_000;

  private ChannelList() {}

  /** A channel's rate is NaN where it is not known yet. */
  static JComponent of(List<Channel> channels) {
    boolean timed = channels.stream().allMatch(channel -> channel.signal().rateHz() > 0);
    Object[][] rows = new Object[channels.size()][];
    for (int i = 0; i < rows.length; i++) {
      Channel channel = channels.get(i);
      rows[i] =
          new Object[] {
            KeyField.inert((i + 1) + "  " + channel.name()),
            KeyField.inert(channel.role().key()),
            KeyField.inert(channel.unit().symbol()),
            KeyField.inert(timed ? Numbers.brief(channel.signal().rateHz()) : "?"),
            new Excerpt(channel.signal())
          };
    }
    String shown = timed ? "Excerpt (" + Numbers.brief(SHOWN_S) + " s)" : "Excerpt";
    var table = new JTable(rows, new String[] {"Channel", "Role", "Unit", "Rate (Hz)", shown});
    table.setEnabled(false);
    table.setFocusable(false);
    table.setRowHeight(Math.max(table.getRowHeight(), ROW_HEIGHT));
    table.getColumnModel().getColumn(0).setPreferredWidth(160);
    table.getColumnModel().getColumn(4).setMinWidth(TRACE_WIDTH);
    table
        .getColumnModel()
        .getColumn(4)
        .setCellRenderer(
            new DefaultTableCellRenderer() {
              @Override
              protected void setValue(Object excerpt) {
                setIcon((Icon) excerpt);
              }
            });
    table.setPreferredScrollableViewportSize(
        new Dimension(
            table.getPreferredSize().width,
            table.getRowHeight() * Math.min(rows.length, MOST_IN_VIEW)));
    return new JScrollPane(table);
  }

  /** A stretch of a signal, scaled to its own range. */
  record Excerpt(Signal signal) implements Icon {
    /** From a third of the way in, when sensors have settled; from the start if that is a gap. */
    double[] samples() {
      double wanted =
          signal.rateHz() > 0
              ? SHOWN_S * signal.rateHz()
              : Math.max(LEAST_SAMPLES, (double) signal.length() / SHOWN_PART);
      int count = (int) Math.min(wanted, signal.rateHz() > 0 ? MOST_SAMPLES : MOST_UNTIMED);
      double[] later = signal.read(Math.max(0, signal.length() - count) / 3, count);
      return DoubleStream.of(later).anyMatch(Double::isFinite) ? later : signal.read(0, count);
    }

    @Override
    public void paintIcon(Component cell, Graphics graphics, int left, int top) {
      double[] x = samples();
      DoubleSummaryStatistics range =
          DoubleStream.of(x).filter(Double::isFinite).summaryStatistics();
      double span = range.getMax() - range.getMin();
      var line = new Path2D.Double();
      for (int i = 0; i < x.length; i++) {
        if (Double.isNaN(x[i])) continue;
        double across = left + (double) i / x.length * getIconWidth();
        double down = top + getIconHeight() * (span > 0 ? (range.getMax() - x[i]) / span : 0.5);
        if (i > 0 && !Double.isNaN(x[i - 1])) {
          line.lineTo(across, down);
        } else {
          line.moveTo(across, down);
        }
      }
      var pen = (Graphics2D) graphics.create();
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      pen.setColor(cell.getForeground());
      pen.draw(line);
      pen.dispose();
    }

    @Override
    public int getIconWidth() {
      return TRACE_WIDTH - 4;
    }

    @Override
    public int getIconHeight() {
      return ROW_HEIGHT - 6;
    }
  }
}
