package org.seismoj.fiji.bridge;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.seismoj.fiji.session.MacroOptions;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.ValueType;

/** A command's dialog, made from its keys. It lives on the event thread. */
final class KeyDialog {
  private static final int GAP = 10;

  /** More settings than this are spread over tabs. */
  private static final int MOST_WITHOUT_TABS = 7;

  private static final int MOST_TABS_IN_A_ROW = 4;

  /** Legible on light and on dark themes. */
  private static final Color PROBLEM = new Color(0xD5, 0x3E, 0x00);

  private final Map<Option<?>, KeyField> fields = new LinkedHashMap<>();
  private final JDialog dialog;
  private final String subjectMethod;
  private @Nullable Answer answer;

  /** The text of every key, and whether the user wants the last settings put over them. */
  record Answer(Map<Option<?>, String> texts, boolean wantsLast) {}

  KeyDialog(ScgCommand command, List<Option<?>> keys, Prompt prompt, String problem) {
    dialog = new JDialog(Dialogs.owner(), command.label().replace("...", ""), true);
    subjectMethod = prompt.valueOf(Options.METHOD);
    keys.forEach(key -> fields.put(key, KeyField.of(key, prompt, () -> automatic(key))));
    KeyField method = fields.get(Options.METHOD);
    if (method != null && method.widget() instanceof JComboBox<?> box) {
      box.addActionListener(event -> dialog.repaint());
    }
    var parts = new ArrayList<JComponent>();
    if (!prompt.subject().isEmpty()) parts.add(label(prompt.subject(), Font.BOLD));
    parts.add(label(command.description(), Font.PLAIN));
    if (prompt.listsChannels()) parts.add(ChannelList.of(prompt.channels()));
    parts.addAll(forms(keys, problem));
    if (!problem.isEmpty()) {
      JLabel cause = label(problem, Font.PLAIN);
      cause.setName("problem");
      cause.setForeground(PROBLEM);
      parts.add(cause);
    }
    parts.add(buttons(command));
    dialog.setContentPane(column(parts));
  }

  /** Shows the dialog; empty if the user cancels. */
  Optional<Answer> ask() {
    dialog.setResizable(false);
    Dialogs.show(dialog);
    return Optional.ofNullable(answer);
  }

  private void finish(boolean wantsLast) {
    var texts = new LinkedHashMap<Option<?>, String>();
    fields.forEach((key, field) -> texts.put(key, field.text().get()));
    answer = new Answer(texts, wantsLast);
    dialog.dispose();
  }

  /** A setting's default under the method that is chosen now. */
  private String automatic(Option<?> key) {
    if (!key.isSetting()) return "";
    KeyField method = fields.get(Options.METHOD);
    String chosen = method == null ? subjectMethod : method.text().get();
    return Settings.DEFAULT.with(Map.of(Options.METHOD.key(), chosen)).text(key);
  }

  /**
   * The command's own keys, and below them the settings, with the tab in front that a problem is
   * about.
   */
  private List<JComponent> forms(List<Option<?>> keys, String problem) {
    List<Option<?>> settings = keys.stream().filter(key -> key.isSetting()).toList();
    if (settings.size() <= MOST_WITHOUT_TABS) return List.of(form(keys));
    var tabs = new JTabbedPane();
    settings.stream()
        .collect(Collectors.groupingBy(KeyDialog::tabOf, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (title, group) -> {
              var page = new JPanel(new BorderLayout());
              page.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
              page.add(form(group), BorderLayout.NORTH);
              tabs.addTab(title, page);
              if (group.stream().anyMatch(key -> isNamedIn(problem, key))) {
                tabs.setSelectedComponent(page);
              }
            });
    if (tabs.getTabCount() > MOST_TABS_IN_A_ROW) stackAtTheLeft(tabs);
    List<Option<?>> own = keys.stream().filter(key -> !settings.contains(key)).toList();
    return own.isEmpty() ? List.of(tabs) : List.of(form(own), tabs);
  }

  /** Swing sizes tabs for their pages alone, and would then break the tabs into two columns. */
  private static void stackAtTheLeft(JTabbedPane tabs) {
    tabs.setTabPlacement(SwingConstants.LEFT);
    tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
    Dimension size = tabs.getPreferredSize();
    size.height = Math.max(size.height, tabs.getTabCount() * tabs.getBoundsAt(0).height + 2 * GAP);
    tabs.setPreferredSize(size);
  }

  private static boolean isNamedIn(String problem, Option<?> key) {
    return problem.contains(key.key().contains("_") ? key.key() : key.key() + "=");
  }

  private static String tabOf(Option<?> key) {
    if (key.equals(Options.ACCEPT_CHANGED)) return Option.Group.FILE.tab();
    boolean isLimit =
        key.group() == Option.Group.POINTS && key.type().kind() == ValueType.Kind.NUMBER;
    return isLimit ? "Published limits" : key.group().tab();
  }

  private JComponent form(List<Option<?>> keys) {
    var form = new JPanel(new GridBagLayout());
    var place = new GridBagConstraints();
    place.fill = GridBagConstraints.HORIZONTAL;
    for (Option<?> key : keys) {
      JComponent widget = Objects.requireNonNull(fields.get(key)).widget();
      var caption = new JLabel(key.caption(), SwingConstants.TRAILING);
      caption.setLabelFor(widget);
      caption.setToolTipText(KeyField.tooltip(key));
      place.gridy++;
      place.weightx = 0;
      place.insets = new Insets(2, 0, 2, GAP);
      form.add(caption, place);
      place.weightx = 1;
      place.insets = new Insets(2, 0, 2, 0);
      form.add(widget, place);
    }
    return form;
  }

  private JComponent buttons(ScgCommand command) {
    var help = new JButton("Help");
    help.addActionListener(event -> HelpPage.show(dialog, dialog.getTitle(), HelpPage.of(command)));
    var cancel = new JButton("Cancel");
    cancel.addActionListener(event -> dialog.dispose());
    var ok = new JButton("OK");
    ok.addActionListener(event -> finish(false));
    Map<String, String> settings = LastSettings.of(command);
    var last = new JButton("Last settings");
    last.setToolTipText(Dialogs.wrapped("Fills in " + MacroOptions.format(settings)));
    last.setVisible(!settings.isEmpty());
    last.addActionListener(event -> finish(true));
    dialog.getRootPane().setDefaultButton(ok);
    Box row = Box.createHorizontalBox();
    Stream.of(
            help,
            Box.createHorizontalStrut(GAP / 2),
            last,
            Box.createHorizontalGlue(),
            ok,
            Box.createHorizontalStrut(GAP / 2),
            cancel)
        .forEach(row::add);
    return row;
  }

  private static JLabel label(String text, int style) {
    var label = new JLabel(Dialogs.wrapped(text));
    label.setFont(label.getFont().deriveFont(style));
    return label;
  }

  private static JComponent column(List<JComponent> parts) {
    var column = new JPanel(new GridBagLayout());
    column.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, 0, GAP));
    var place = new GridBagConstraints();
    place.gridx = 0;
    place.weightx = 1;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(0, GAP / 2, GAP, GAP / 2);
    parts.forEach(part -> column.add(part, place));
    return column;
  }
}
