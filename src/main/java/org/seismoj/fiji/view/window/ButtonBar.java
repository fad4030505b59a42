package org.seismoj.fiji.view.window;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.ButtonModel;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.plaf.basic.BasicButtonUI;
import org.seismoj.plot.Theme;

/** A window's buttons, in groups that go on in another row where the window is narrow. */
@SuppressWarnings("serial") // Windows are never serialised.
final class ButtonBar extends JPanel {
  static final Color BACKGROUND = new Color(0xF3F4F6);
  private static final Color DOWN = new Color(0xCFE3F2);
  private static final int MARGIN_PX = 5;
  private static final int GAP_PX = 2;
  private static final int GROUP_GAP_PX = 10;

  private final List<List<AbstractButton>> groups;
  private final List<Runnable> updates = new ArrayList<>();

  /** The last group stands at the right. */
  ButtonBar(List<List<Control>> controls, Consumer<Control> use) {
    super(null);
    setBackground(BACKGROUND);
    groups =
        controls.stream().map(group -> group.stream().map(c -> button(c, use)).toList()).toList();
    groups.forEach(group -> group.forEach(this::add));
  }

  /** Enables and presses the buttons as their controls say. */
  void showState() {
    updates.forEach(Runnable::run);
  }

  @Override
  public void doLayout() {
    arrange(getWidth());
  }

  /** A window gives its bar the width before it asks for the height. */
  @Override
  public Dimension getPreferredSize() {
    return new Dimension(1, arrange(getParent().getWidth()));
  }

  /** Places the buttons, and returns the height that they need. */
  private int arrange(int width) {
    int height = groups.get(0).get(0).getPreferredSize().height;
    int x = MARGIN_PX;
    int y = MARGIN_PX;
    for (int i = 0; i < groups.size(); i++) {
      List<AbstractButton> group = groups.get(i);
      int needed = group.stream().mapToInt(b -> b.getPreferredSize().width + GAP_PX).sum();
      if (x + needed > width - MARGIN_PX && x > MARGIN_PX && width > 0) {
        x = MARGIN_PX;
        y += height + MARGIN_PX;
      }
      if (i == groups.size() - 1) x = width - MARGIN_PX - needed;
      for (AbstractButton button : group) {
        button.setBounds(x, y, button.getPreferredSize().width, height);
        x += button.getWidth() + GAP_PX;
      }
      x += GROUP_GAP_PX;
    }
    return y + height + MARGIN_PX;
  }

  private AbstractButton button(Control control, Consumer<Control> use) {
    BooleanSupplier on = control.on();
    AbstractButton button = on == null ? new JButton() : new JToggleButton();
    button.setText(control.label());
    button.setToolTipText(
        control.meaning() + (control.keys().isEmpty() ? "" : " (" + control.keyNames() + ")"));
    button.setFont(Theme.LABEL);
    smoothText(button);
    flatten(button);
    button.setFocusable(false);
    button.addActionListener(
        e -> {
          // A menu or dialog that opens over it keeps it from seeing the mouse leave.
          button.getModel().setRollover(false);
          use.accept(control);
        });
    updates.add(() -> button.setEnabled(control.enabled().getAsBoolean()));
    if (on != null) updates.add(() -> button.setSelected(on.getAsBoolean()));
    return button;
  }

  /** Like the drawing's, also on a desktop that asks for no smoothing. */
  static void smoothText(JComponent component) {
    component.putClientProperty(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
  }

  /** Narrow, and alike under every look and feel. */
  private static void flatten(AbstractButton button) {
    button.setUI(new BasicButtonUI());
    button.setOpaque(true);
    button.setRolloverEnabled(true);
    button.setForeground(Theme.INK);
    button.setBackground(Color.WHITE);
    button.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(Axes.FRAME),
            BorderFactory.createEmptyBorder(3, 7, 3, 7)));
    button.addChangeListener(
        e -> {
          ButtonModel model = button.getModel();
          boolean down = model.isSelected() || model.isArmed();
          button.setBackground(down ? DOWN : model.isRollover() ? Theme.GRID : Color.WHITE);
        });
  }
}
