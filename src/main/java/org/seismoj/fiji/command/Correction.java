package org.seismoj.fiji.command;

import java.util.List;
import org.seismoj.edit.Edit;
import org.seismoj.edit.EditKind;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.settings.Option;
import org.seismoj.settings.Values;

/**
 * The command of a kind of edit. {@code plugins.config} places it in the menu as {@code
 * Correction:NAME}; the subclasses are only the names by which scripts know those of release 1.0.
 */
public class Correction extends SessionCommand {
  private final EditKind kind;

  /** The command of the {@link EditKind} with this name. */
  public Correction(String name) {
    kind = EditKind.named(name);
  }

  /** The command that a subclass's label names. */
  Correction() {
    String label = super.label();
    kind = EditKind.all().stream().filter(k -> k.command().equals(label)).findFirst().orElseThrow();
  }

  @Override
  public final List<Option<?>> keys() {
    return kind.keys();
  }

  @Override
  public final String label() {
    return kind.command();
  }

  @Override
  public final String description() {
    return kind.description();
  }

  @Override
  final void execute(Session session, Values values) {
    session.apply(kind.create(values));
    if (kind.type() == Edit.SetVerdict.class) return;
    Views.advance(session, keys().contains(EditKind.POINT) ? Step.POINTS : Step.BEATS);
  }
}
