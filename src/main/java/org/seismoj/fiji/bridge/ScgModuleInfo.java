package org.seismoj.fiji.bridge;

import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.CommandInfo;
import org.scijava.module.DefaultMutableModuleInfo;
import org.scijava.module.DefaultMutableModuleItem;
import org.scijava.module.ModuleItem;
import org.seismoj.settings.Option;

/** A command as SciJava sees it: typed inputs from its keys, and outputs from its fields. */
final class ScgModuleInfo extends DefaultMutableModuleInfo {
  private static final long serialVersionUID = 1;

  ScgModuleInfo(ScgCommand command) {
    setModuleClass(command.getClass());
    setLabel(command.label());
    setDescription(command.description());
    command.keys().forEach(key -> addInput(input(key)));
    new CommandInfo(command.getClass()).outputs().forEach(this::addOutput);
  }

  /**
   * Takes any object. SciJava converts a script's value to the type that it finds here, and would
   * drop {@code abc} and {@code auto}, cut 2.5 to 2, and read {@code yes} as false. So the value
   * must reach the command's own check as it was given.
   */
  @Override
  public @Nullable ModuleItem<?> getInput(String name) {
    if (super.getInput(name) == null) return null;
    return new DefaultMutableModuleItem<>(this, name, Object.class);
  }

  @Override
  @SuppressWarnings("unchecked") // The type is compared.
  public <T> @Nullable ModuleItem<T> getInput(String name, Class<T> type) {
    ModuleItem<?> input = super.getInput(name);
    return input != null && type.isAssignableFrom(input.getType()) ? (ModuleItem<T>) input : null;
  }

  private ModuleItem<?> input(Option<?> key) {
    return switch (key.type().kind()) {
      case NUMBER -> input(key, Double.class, List.of());
      case WHOLE -> input(key, Integer.class, List.of());
      case FLAG -> input(key, Boolean.class, List.of());
      case CHOICE, CHANNEL, TEXT -> input(key, String.class, key.type().choices());
      case FILE, PATH, NEW_FILE, DIR -> input(key, File.class, List.of());
    };
  }

  private <T> ModuleItem<T> input(Option<?> key, Class<T> type, List<T> choices) {
    var input = new DefaultMutableModuleItem<>(this, key.key(), type);
    input.setLabel(key.caption());
    input.setDescription(key.fullHelp());
    input.setChoices(choices);
    input.setRequired(false); // SciJava would cancel in silence; the command names what it lacks.
    input.setPersisted(false);
    return input;
  }
}
