package org.seismoj.study;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.seismoj.tabular.Table;

/** The tables of group statistics with their columns and no rows, for the reference. */
public final class EmptyTables {
  private EmptyTables() {}

  /** Gives each with its file's name. */
  public static void forEach(BiConsumer<String, Table> action) {
    for (GroupTable kind : GroupTable.values()) {
      action.accept(kind.fileName(), kind.of(Group.of(List.of(), Set.of())));
    }
  }
}
