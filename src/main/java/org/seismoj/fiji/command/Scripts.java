package org.seismoj.fiji.command;

import java.util.List;
import java.util.Map;
import org.seismoj.api.Result;
import org.seismoj.api.SeismoJException;
import org.seismoj.base.InputException;
import org.seismoj.base.Spelling;
import org.seismoj.fiji.bridge.MenuEntry;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.fiji.session.Sessions;
import org.seismoj.settings.Values;

/** The work of {@code SeismoJService}, which has to load on Java 8. */
public final class Scripts {
  private Scripts() {}

  public static List<Result> recordings() {
    return Sessions.all().stream().map(session -> new Result(session.analysis())).toList();
  }

  public static Result active() {
    try {
      return new Result(Sessions.active().analysis());
    } catch (InputException e) {
      throw new SeismoJException(e);
    }
  }

  public static Map<String, Object> run(String label, Map<String, ?> keys) {
    try {
      var menu = MenuEntry.all().stream().filter(entry -> !entry.isSeparator()).toList();
      ScgCommand command = Spelling.find("command", label, menu, MenuEntry::label).command();
      Values.texts(keys).forEach(command::setInput);
      command.run();
      return command.getOutputs();
    } catch (InputException e) {
      throw new SeismoJException(e);
    }
  }
}
