package org.seismoj.fiji.view.window;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Panel;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ButtonModel;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.plaf.basic.BasicButtonUI;
import org.seismoj.plot.Theme;

/** An image's window that can take any size, with buttons above and a status line below. */
@SuppressWarnings("serial") // Windows are never serialised.
public final class ViewWindow extends ImageWindow {
  private static final Dimension LEAST = new Dimension(520, 380);
  private static final int CASCADE_PX = 28;
  private static final Color DOWN = new Color(0xCFE3F2);
  private static final Color BAR = new Color(0xF3F4F6);

  private final ViewCanvas canvas;
  private final List<Runnable> buttonUpdates = new ArrayList<>();
  private final JLabel status = line(Theme.INK);

  /** ImageJ's other constructors would show the window at once, sized for the image's pixels. */
  private ViewWindow(ImagePlus image, ViewCanvas canvas) {
    super(image.getTitle());
    this.canvas = canvas;
    imp = image;
    ic = canvas;
    ij = IJ.getInstance();
    Controls controls = canvas.controls();
    setLayout(new BorderLayout());
    setBackground(Color.WHITE);
    add(canvas, BorderLayout.CENTER);
    JPanel toolbar = toolbar(controls);
    add(heavy(toolbar), BorderLayout.NORTH);
    add(heavy(statusLines(controls)), BorderLayout.SOUTH);
    setMinimumSize(
        new Dimension(Math.max(LEAST.width, toolbar.getPreferredSize().width + 10), LEAST.height));
    if (!IJ.isMacintosh()) setIconImage(ij.getIconImage());
    addFocusListener(this);
    addWindowListener(this);
    addKeyListener(canvas.keys());
  }

  /** Makes a window, not yet visible, on the event thread. */
  public static ViewWindow create(ImagePlus image, ViewCanvas canvas) {
    var window = new ViewWindow(image, canvas);
    image.setWindow(window);
    window.pack();
    window.place();
    window.showState();
    canvas.resized();
    return window;
  }

  /** Brings the buttons and the status line up to date. */
  void showState() {
    buttonUpdates.forEach(Runnable::run);
    status.setText(canvas.status() + " ");
  }

  @Override
  public void windowDeactivated(WindowEvent e) {
    canvas.closeMenu();
    super.windowDeactivated(e);
  }

  @Override
  public boolean close() {
    return (imp == null || Closing.isAllowed(imp)) && super.close();
  }

  /** Without ImageJ's line of image facts. */
  @Override
  @SuppressWarnings("deprecation") // The only way past ImageWindow to the frame's own insets.
  public Insets getInsets() {
    return insets();
  }

  @Override
  public void paint(Graphics g) {}

  @Override
  public void drawInfo(Graphics g) {}

  /** The window keeps its size when the image gets another. */
  @Override
  public void updateImage(ImagePlus image) {
    canvas.imageResized();
  }

  @Override
  public void setLocationAndSize(int x, int y, int width, int height) {
    setBounds(x, y, width, height);
    validate();
  }

  /** Below ImageJ's own window: the first at the left, and later ones in steps from the right. */
  private void place() {
    Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
    Rectangle main = IJ.getInstance().getBounds();
    int top = main.getMaxY() < screen.y + screen.height / 4.0 ? (int) main.getMaxY() + 8 : screen.y;
    int bottom = screen.y + screen.height;
    setSize(Math.min(getWidth(), screen.width), Math.min(getHeight(), bottom - top));
    int before = WindowManager.getWindowCount();
    int step = CASCADE_PX * (before % 8);
    int x = before == 0 ? screen.x : screen.x + screen.width - getWidth() - step;
    setLocation(Math.max(screen.x, x), Math.min(top + step, bottom - getHeight()));
    validate();
  }

  private JPanel toolbar(Controls controls) {
    var groups = new JPanel(new FlowLayout(FlowLayout.LEFT, 2, 0));
    groups.setOpaque(false);
    for (List<Control> group : controls.buttons()) {
      group.forEach(control -> groups.add(button(control)));
      groups.add(Box.createHorizontalStrut(8));
    }
    JPanel bar = bar();
    bar.add(groups, BorderLayout.CENTER);
    bar.add(button(controls.help(this)), BorderLayout.EAST);
    return bar;
  }

  private AbstractButton button(Control control) {
    BooleanSupplier on = control.on();
    AbstractButton button = on == null ? new JButton() : new JToggleButton();
    button.setText(control.label());
    button.setToolTipText(
        control.meaning() + (control.keys().isEmpty() ? "" : " (" + control.keyNames() + ")"));
    button.setFont(Theme.LABEL);
    flatten(button);
    button.setFocusable(false);
    button.addActionListener(e -> canvas.use(control));
    buttonUpdates.add(() -> button.setEnabled(control.enabled().getAsBoolean()));
    if (on != null) buttonUpdates.add(() -> button.setSelected(on.getAsBoolean()));
    return button;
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
            BorderFactory.createEmptyBorder(3, 8, 3, 8)));
    button.addChangeListener(
        e -> {
          ButtonModel model = button.getModel();
          boolean down = model.isSelected() || model.isArmed();
          button.setBackground(down ? DOWN : model.isRollover() ? Theme.GRID : Color.WHITE);
        });
  }

  private JPanel statusLines(Controls controls) {
    JLabel hint = line(Theme.MUTED);
    hint.setFont(Theme.SMALL);
    FontMetrics font = hint.getFontMetrics(Theme.SMALL);
    hint.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent e) {
            hint.setText(controls.hint(line -> font.stringWidth(line) < hint.getWidth()));
          }
        });
    JPanel lines = bar();
    lines.add(status, BorderLayout.NORTH);
    lines.add(hint, BorderLayout.SOUTH);
    return lines;
  }

  private static JPanel bar() {
    var bar = new JPanel(new BorderLayout(0, 3));
    bar.setBackground(BAR);
    bar.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    return bar;
  }

  /** A line that is cut short rather than widen the window. */
  private static JLabel line(Color colour) {
    var label = new JLabel();
    label.putClientProperty("html.disable", true); // It may show a marker's text.
    label.setFont(Theme.LABEL);
    label.setForeground(colour);
    label.setPreferredSize(new Dimension(1, 16));
    return label;
  }

  /** Swing's components need a native parent that paints them. */
  private static Panel heavy(JPanel content) {
    var panel = new Panel(new BorderLayout());
    panel.add(content);
    return panel;
  }
}
