package org.seismoj.fiji.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.log.LogLevel;
import org.scijava.log.LogService;
import org.scijava.module.ModuleInfo;
import org.scijava.module.ModuleService;
import org.scijava.plugin.Plugin;
import org.scijava.plugin.PluginService;
import org.seismoj.api.Result;
import org.seismoj.edit.EditKind;
import org.seismoj.fiji.command.Analyze;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Values;

class ScgCommandTest {
  /** Keeps what it is given. */
  @Plugin(type = org.scijava.command.Command.class, label = "Probe", visible = false)
  public static final class Probe extends ScgCommand {
    static final AtomicReference<Map<String, String>> GIVEN = new AtomicReference<>();

    public Probe() {
      super(List.of(), Option.Group.FILTER);
    }

    @Override
    protected void execute(Values values) {
      GIVEN.set(values.settings());
    }
  }

  @Test
  void aScriptsInputsAreCheckedAndNotRemembered() throws Exception {
    try (var context = new Context(CommandService.class)) {
      context.service(LogService.class).setLevel(LogLevel.NONE);
      ModuleService modules = context.service(ModuleService.class);
      var probe = new CommandInfo(Probe.class);
      modules.run(probe, true, "scg_low", 4.5).get();
      assertThat(Probe.GIVEN.get()).isEqualTo(Map.of("scg_low", "4.5"));
      modules.run(probe, true).get();
      assertThat(Probe.GIVEN.get()).isEmpty();
      assertThatThrownBy(() -> modules.run(probe, true, "scgLow", 4).get())
          .hasRootCauseMessage("unknown key scgLow. Did you mean scg_low?");
      // SciJava's own conversion would drop the first two, and cut the third to 2.
      modules.run(probe, true, "scg_low", "auto").get();
      assertThat(Probe.GIVEN.get()).isEqualTo(Map.of("scg_low", "auto"));
      assertThatThrownBy(() -> modules.run(probe, true, "scg_low", "abc").get())
          .hasStackTraceContaining("scg_low=abc: needs a number");
      assertThatThrownBy(() -> modules.run(probe, true, "order", 2.5).get())
          .hasStackTraceContaining("order=2.5: needs a whole number");
    }
  }

  @Test
  void inputsAndOutputsHaveTypes() {
    ModuleInfo info = new Analyze().getInfo();
    var types = new HashMap<String, Class<?>>();
    info.inputs().forEach(input -> types.put(input.getName(), input.getType()));
    assertThat(types)
        .containsEntry("scg_low", Double.class)
        .containsEntry("order", Integer.class)
        .containsEntry("figures", Boolean.class)
        .containsEntry("diary", File.class);
    assertThat(info.getInput("mo", String.class).getChoices()).containsExactly("trough", "peak");
    assertThat(info.getOutput("result").getType()).isEqualTo(Result.class);
  }

  @Test
  void everyKindOfEditIsInTheMenu() {
    for (EditKind kind : EditKind.all()) {
      assertThat(MenuEntry.all())
          .as("plugins.config, which needs %s with Correction:%s", kind.command(), kind.name())
          .anyMatch(entry -> entry.label().equals(kind.command()));
    }
    assertThat(MenuEntry.all())
        .allMatch(entry -> entry.isSeparator() || entry.command().label().equals(entry.label()));
  }

  @Test
  void theMenuAndSciJavaKnowTheSameCommandsByTheSameNames() {
    try (var context = new Context(PluginService.class)) {
      var declared =
          context
              .service(PluginService.class)
              .getPluginsOfType(org.scijava.command.Command.class)
              .stream()
              .filter(info -> info.getClassName().startsWith("org.seismoj.fiji.command."))
              .toList();
      assertThat(declared).noneMatch(info -> info.isVisible());
      assertThat(declared.stream().map(info -> info.getLabel() + info.getClassName()))
          .containsExactlyInAnyOrderElementsOf(
              MenuEntry.all().stream()
                  .filter(entry -> !entry.isSeparator() && !entry.className().contains(":"))
                  .map(entry -> entry.label() + entry.className())
                  .toList());
    }
  }

  @Test
  void aCommandHasDotsIfItAsksAndNoKeyTwice() {
    for (ScgCommand command : MenuEntry.commands()) {
      assertThat(command.label().endsWith("..."))
          .as(command.label())
          .isEqualTo(!command.keys().isEmpty());
      assertThat(command.keys().stream().map(Option::key)).doesNotHaveDuplicates();
    }
  }

  @Test
  void analyzeTakesEveryOption() {
    assertThat(new Analyze().keys().stream().map(Option::key))
        .containsExactlyInAnyOrderElementsOf(Options.all().stream().map(Option::key).toList());
  }
}
