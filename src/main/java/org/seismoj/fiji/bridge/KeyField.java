package org.seismoj.fiji.bridge;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.apache.commons.text.WordUtils;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Series;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.settings.Method;
import org.seismoj.settings.Option;

/** The widget of one key, named after it, and the text that it holds. */
record KeyField(JComponent widget, Supplier<String> text) {
  private static final int COLUMNS = 16;

  /**
   * {@code automatic} tells what a setting is while it has no value; empty if that is not known.
   */
  static KeyField of(Option<?> key, Prompt prompt, Supplier<String> automatic) {
    String value = prompt.valueOf(key);
    List<String> choices = key.type().choices();
    return switch (key.type().kind()) {
      case FLAG ->
          key.fallback().isEmpty() ? choice(key, choices, value, automatic) : tick(key, value);
      case CHOICE -> choice(key, choices, value, automatic);
      case CHANNEL ->
          prompt.channels().isEmpty()
              ? line(key, value, automatic)
              : choice(
                  key,
                  Stream.concat(prompt.channelWords().stream(), Stream.of("none")).toList(),
                  value,
                  automatic);
      case FILE, PATH, NEW_FILE, DIR -> path(key, value);
      case NUMBER, WHOLE, TEXT -> line(key, value, automatic);
    };
  }

  private static KeyField line(Option<?> key, String value, Supplier<String> automatic) {
    JTextField field = textField(key, value, automatic);
    return new KeyField(field, () -> field.getText().strip());
  }

  private static KeyField tick(Option<?> key, String value) {
    boolean ticked = Boolean.TRUE.equals(key.parse(value));
    JCheckBox box = described(new JCheckBox("", ticked), key);
    return new KeyField(box, () -> box.isSelected() == ticked ? value : String.valueOf(!ticked));
  }

  private static KeyField choice(
      Option<?> key, List<String> choices, String value, Supplier<String> automatic) {
    var words = new LinkedHashSet<String>();
    if (key.isSetting() && key.fallback().isEmpty()) words.add(Option.AUTO);
    words.addAll(choices);
    if (!value.isEmpty()) words.add(value);
    JComboBox<String> box = described(new JComboBox<>(words.toArray(String[]::new)), key);
    var renderer = new DefaultListCellRenderer();
    box.setRenderer(
        (list, word, index, selected, focused) ->
            renderer.getListCellRendererComponent(
                list, inert(shown(key, word, automatic)), index, selected, focused));
    box.setMaximumRowCount(20);
    if (!value.isEmpty()) box.setSelectedItem(value);
    return new KeyField(box, () -> String.valueOf(box.getSelectedItem()));
  }

  /** A choice as people say it. The tooltip and the Recorder have a macro's words. */
  private static String shown(Option<?> key, String word, Supplier<String> automatic) {
    if (word.equals(Option.AUTO)) {
      return unset(key, automatic);
    }
    if (!key.type().choices().contains(word)) return word;
    Object choice = key.parse(word);
    if (choice instanceof Method method) {
      return WordUtils.capitalize(method.title().replaceFirst("^the ", ""), '\n');
    }
    if (choice instanceof FigureKind kind) return kind.title();
    if (choice instanceof Variable variable) return variable.label();
    if (choice instanceof Series series) return series.label();
    return word.equals("true") ? "yes" : word.equals("false") ? "no" : word;
  }

  /** What no value means. Not everything can be found in the recording: the height, say, cannot. */
  private static String unset(Option<?> key, Supplier<String> automatic) {
    if (!automatic.get().isEmpty()) return automatic.get() + " (default)";
    return key.help().contains("Default:") ? "automatic" : "not given";
  }

  /** Swing would render a text that starts with an HTML tag; after a space, it stays text. */
  static String inert(String text) {
    return " " + text;
  }

  private static KeyField path(Option<?> key, String value) {
    JTextField field = textField(key, value, () -> "");
    var browse = new JButton("Browse...");
    browse.addActionListener(
        event -> {
          Optional<Path> start =
              Optional.of(new File(field.getText())).filter(File::exists).map(File::toPath);
          PathChooser.choose(browse, key.caption(), key, start)
              .ifPresent(path -> field.setText(path.toString()));
        });
    var panel = new JPanel(new BorderLayout(6, 0));
    panel.add(field);
    panel.add(browse, BorderLayout.EAST);
    return new KeyField(panel, () -> field.getText().strip());
  }

  /** A setting without a value is left empty, and shows in grey what that means. */
  @SuppressWarnings("serial") // Dialogs are never serialised.
  private static JTextField textField(Option<?> key, String value, Supplier<String> automatic) {
    var field =
        new JTextField(value.equals(Option.AUTO) ? "" : value, COLUMNS) {
          @Override
          protected void paintComponent(Graphics g) {
            super.paintComponent(g);
            if (!getText().isEmpty() || key.isRequired()) return;
            var grey = (Graphics2D) g.create();
            grey.addRenderingHints(Theme.SMOOTH);
            String text = unset(key, automatic);
            Text.draw(
                grey, text, getFont(), Color.GRAY, getInsets().left + 2, getHeight() / 2.0, 0);
            grey.dispose();
          }
        };
    field.selectAll();
    return described(field, key);
  }

  private static <C extends JComponent> C described(C widget, Option<?> key) {
    widget.setName(key.key());
    widget.setToolTipText(tooltip(key));
    return widget;
  }

  static String tooltip(Option<?> key) {
    return Dialogs.wrapped(key.help()) + "<br><i>In a macro: " + key.key() + "</i>";
  }
}
