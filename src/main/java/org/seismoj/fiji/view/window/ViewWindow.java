package org.seismoj.fiji.view.window;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Panel;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.seismoj.fiji.session.Desktop;
import org.seismoj.fiji.session.Session;
import org.seismoj.plot.Theme;

/** An image's window that can take any size, with buttons above and a status line below. */
@SuppressWarnings("serial") // Windows are never serialised.
public final class ViewWindow extends ImageWindow {
  private static final Dimension LEAST = new Dimension(520, 380);

  /** Dark enough to be read as text. */
  public static final Color WARNING = new Color(0x9A4A00);

  private final ViewCanvas canvas;
  private final Controls controls;
  private final ButtonBar buttons;
  private final JLabel status = line(Theme.INK);
  private final JLabel hint = line(Theme.MUTED);

  /** ImageJ's other constructors would show the window at once, sized for the image's pixels. */
  private ViewWindow(ImagePlus image, ViewCanvas canvas) {
    super(image.getTitle());
    this.canvas = canvas;
    imp = image;
    ic = canvas;
    ij = IJ.getInstance();
    controls = canvas.controls();
    var groups = new ArrayList<>(controls.buttons());
    groups.add(List.of(controls.help(this)));
    buttons = new ButtonBar(groups, canvas::use);
    setLayout(new BorderLayout());
    setBackground(Color.WHITE);
    add(canvas, BorderLayout.CENTER);
    add(heavy(buttons), BorderLayout.NORTH);
    add(heavy(statusLines()), BorderLayout.SOUTH);
    setMinimumSize(LEAST);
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
    window.setBounds(Desktop.placeFor(window.getSize(), canvas.shareOfScreen()));
    window.validate();
    window.showState();
    canvas.resized();
    return window;
  }

  /** Brings the title, the buttons and the status lines up to date. */
  void showState() {
    if (imp == null) return;
    // Only the frame has the star: macros find a window by its image's title.
    boolean unsaved =
        Session.of(imp).filter(s -> s.hasUnsavedWork() && !s.savesItself()).isPresent();
    String title = imp.getTitle() + (unsaved ? " *" : "");
    if (!title.equals(getTitle())) setTitle(title);
    buttons.showState();
    status.setText(canvas.status() + " ");
    List<String> warnings = canvas.warnings();
    FontMetrics font = hint.getFontMetrics(Theme.SMALL);
    String count =
        warnings.size() > 1 ? warnings.size() + " warnings (click for all): " : "Warning: ";
    hint.setText(
        warnings.isEmpty()
            ? controls.hint(line -> font.stringWidth(line) < hint.getWidth())
            : count + warnings.get(0));
    hint.setFont(warnings.isEmpty() ? Theme.SMALL : Theme.BOLD);
    hint.setForeground(warnings.isEmpty() ? Theme.MUTED : WARNING);
    hint.setCursor(
        Cursor.getPredefinedCursor(
            warnings.isEmpty() ? Cursor.DEFAULT_CURSOR : Cursor.HAND_CURSOR));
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

  /** A session asks for this when it has been saved. */
  @Override
  public void repaint() {
    EventQueue.invokeLater(this::showState);
  }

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

  private JPanel statusLines() {
    hint.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent e) {
            showState();
          }
        });
    hint.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent e) {
            ListDialogs.warnings(ViewWindow.this, canvas.warnings());
          }
        });
    var lines = new JPanel(new BorderLayout(0, 3));
    lines.setBackground(ButtonBar.BACKGROUND);
    lines.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    lines.add(status, BorderLayout.NORTH);
    lines.add(hint, BorderLayout.SOUTH);
    return lines;
  }

  /** A line that is cut short rather than widen the window. */
  private static JLabel line(Color colour) {
    var label = new JLabel();
    label.putClientProperty("html.disable", true); // It may show a marker's text.
    label.setFont(Theme.LABEL);
    ButtonBar.smoothText(label);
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
