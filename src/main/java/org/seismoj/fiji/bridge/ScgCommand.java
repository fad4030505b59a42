package org.seismoj.fiji.bridge;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.command.CommandModuleItem;
import org.scijava.module.AbstractModule;
import org.scijava.module.ModuleInfo;
import org.scijava.plugin.Plugin;
import org.scijava.util.ClassUtils;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Work;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Values;

/**
 * A SciJava command whose inputs are its {@link Option}s, and whose outputs are its fields with
 * {@code @Parameter(type = ItemIO.OUTPUT)}. Its {@code @Plugin} gives its name and description, and
 * must have {@code visible = false} and no menu path, as {@code plugins.config} places it. Scripts
 * run it through {@code ModuleService}; it checks their inputs as strictly as a macro's, and never
 * asks them for any.
 */
public abstract class ScgCommand extends AbstractModule implements Command {
  private final List<Option<?>> keys;
  private final Map<String, String> given = new LinkedHashMap<>();
  private @Nullable ModuleInfo info;

  /** A command with its own keys, and those of the options in some groups. */
  protected ScgCommand(List<Option<?>> own, Option.Group... groups) {
    keys = Stream.concat(own.stream(), Options.in(groups).stream()).toList();
  }

  /**
   * Does the work, off the event thread.
   *
   * @throws InputException if it cannot be done
   */
  protected abstract void execute(Values values);

  /**
   * What the dialog starts with.
   *
   * @param entered what the user has chosen so far, by key; it may be invalid
   * @throws InputException if the command cannot run, whatever its keys
   */
  protected Prompt prompt(Map<String, String> entered) {
    return Prompt.about("");
  }

  /** Where the file chooser starts, if the first key is a path. It may throw as {@link #prompt}. */
  protected Optional<Path> suggestedPath() {
    return Optional.empty();
  }

  /** Its name in the menu and in macros. */
  public String label() {
    return getClass().getAnnotation(Plugin.class).label();
  }

  public String description() {
    return getClass().getAnnotation(Plugin.class).description();
  }

  public List<Option<?>> keys() {
    return keys;
  }

  @Override
  public final ModuleInfo getInfo() {
    if (info == null) info = new ScgModuleInfo(this);
    return info;
  }

  /** Always, so that SciJava neither asks for an input, nor fills it with 0 or an earlier value. */
  @Override
  public final boolean isInputResolved(String name) {
    return true;
  }

  /** Always, since the command has shown its outputs itself. */
  @Override
  public final boolean isOutputResolved(String name) {
    return true;
  }

  @Override
  public final @Nullable Object getOutput(String name) {
    return getInfo().getOutput(name) instanceof CommandModuleItem<?> output
        ? ClassUtils.getValue(output.getField(), this)
        : null;
  }

  @Override
  public final void setInput(String name, @Nullable Object value) {
    super.setInput(name, value);
    if (value != null) given.put(name, value.toString());
  }

  @Override
  public final void run() {
    Screen.forScript(() -> run(given));
  }

  final void run(Map<String, String> texts) {
    var values = new Values(keys(), texts);
    Work.run(() -> execute(values));
  }
}
