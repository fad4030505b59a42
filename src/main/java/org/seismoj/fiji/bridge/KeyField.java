package org.seismoj.fiji.bridge;

import java.awt.BorderLayout;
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
import org.seismoj.settings.Option;

/** The widget of one key, named after it, and the text that it holds. */
record KeyField(JComponent widget, Supplier<String> text) {
  private static final int COLUMNS = 16;

  static KeyField of(Option<?> key, Prompt prompt) {
    String value = prompt.valueOf(key);
    return switch (key.type().kind()) {
      case FLAG ->
          key.fallback().isEmpty() ? choice(key, key.type().choices(), value) : tick(key, value);
      case CHOICE -> choice(key, key.type().choices(), value);
      case CHANNEL ->
          prompt.channels().isEmpty()
              ? line(key, value)
              : choice(
                  key,
                  Stream.concat(prompt.channelWords().stream(), Stream.of("none")).toList(),
                  value);
      case FILE, PATH, NEW_FILE, DIR -> path(key, value);
      case NUMBER, WHOLE, TEXT -> line(key, value);
    };
  }

  private static KeyField line(Option<?> key, String value) {
    JTextField field = textField(key, value);
    return new KeyField(field, () -> field.getText().strip());
  }

  private static KeyField tick(Option<?> key, String value) {
    boolean ticked = Boolean.TRUE.equals(key.parse(value));
    JCheckBox box = described(new JCheckBox("", ticked), key);
    return new KeyField(box, () -> box.isSelected() == ticked ? value : String.valueOf(!ticked));
  }

  private static KeyField choice(Option<?> key, List<String> choices, String value) {
    var words = new LinkedHashSet<String>();
    if (key.isSetting() && key.fallback().isEmpty()) words.add(Option.AUTO);
    words.addAll(choices);
    if (!value.isEmpty()) words.add(value);
    JComboBox<String> box = described(new JComboBox<>(words.toArray(String[]::new)), key);
    var renderer = new DefaultListCellRenderer();
    box.setRenderer(
        (list, word, index, selected, focused) ->
            renderer.getListCellRendererComponent(list, inert(word), index, selected, focused));
    box.setMaximumRowCount(20);
    if (!value.isEmpty()) box.setSelectedItem(value);
    return new KeyField(box, () -> String.valueOf(box.getSelectedItem()));
  }

  /** Swing would render a text that starts with an HTML tag; after a space, it stays text. */
  static String inert(String text) {
    return " " + text;
  }

  private static KeyField path(Option<?> key, String value) {
    JTextField field = textField(key, value);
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

  /**
   * A setting without a value is left empty: "auto" would promise that, say, the height is found.
   */
  private static JTextField textField(Option<?> key, String value) {
    var field = new JTextField(value.equals(Option.AUTO) ? "" : value, COLUMNS);
    if (!key.isRequired()) field.putClientProperty("JTextField.placeholderText", "optional");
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
