package org.seismoj.fiji.launch;

import ij.IJ;
import ij.ImageJ;
import ij.Menus;
import java.awt.Menu;
import java.awt.MenuItem;
import java.io.File;
import java.util.HashMap;
import java.util.Map;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import javax.swing.plaf.nimbus.NimbusLookAndFeel;
import net.imagej.patcher.EssentialLegacyHooks;
import net.imagej.patcher.LegacyInjector;
import org.jspecify.annotations.Nullable;
import org.seismoj.fiji.bridge.MenuEntry;
import org.seismoj.fiji.command.Drops;

/**
 * ImageJ from the class path, with the entries that Fiji would take from {@code plugins.config}.
 */
public final class PlainImageJ {
  private PlainImageJ() {}

  static void startHeadless() {
    IJ.run("Close All"); // The first command builds ImageJ's table of commands.
    MenuEntry.all().forEach(PlainImageJ::register);
  }

  /** Opens ImageJ's window. An embedded ImageJ listens on no socket for other instances. */
  public static void startWithWindows() {
    try {
      UIManager.setLookAndFeel(new NimbusLookAndFeel());
    } catch (UnsupportedLookAndFeelException e) {
      throw new IllegalStateException(e);
    }
    var imageJ = new ImageJ(null, ImageJ.EMBEDDED);
    imageJ.exitWhenQuitting(true);
    var menus = new HashMap<>(Map.of("Plugins", Menus.getImageJMenu("Plugins")));
    for (MenuEntry entry : MenuEntry.all()) {
      var item = new MenuItem(entry.label());
      item.addActionListener(imageJ);
      menu(menus, entry.menu()).add(item);
      register(entry);
    }
  }

  static void acceptDrops() {
    LegacyInjector.installHooks(PlainImageJ.class.getClassLoader(), new DropHooks());
  }

  @SuppressWarnings("unchecked") // ImageJ's table has no type arguments.
  private static void register(MenuEntry entry) {
    if (!entry.isSeparator()) Menus.getCommands().put(entry.label(), entry.action());
  }

  private static Menu menu(Map<String, Menu> menus, String path) {
    Menu menu = menus.get(path);
    if (menu == null) {
      int last = path.lastIndexOf('>');
      menu = new Menu(path.substring(last + 1));
      menu(menus, path.substring(0, last)).add(menu);
      menus.put(path, menu);
    }
    return menu;
  }

  private static final class DropHooks extends EssentialLegacyHooks {
    @Override
    public @Nullable Object interceptDragAndDropFile(File file) {
      if (!Drops.isRecording(file.toPath())) return null;
      Drops.open(file.toPath());
      return true;
    }
  }
}
