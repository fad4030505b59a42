package org.seismoj.io.table.header;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.seismoj.io.table.cell.StampUnit;

/**
 * What the header of a lab program's export says, beyond what its columns do.
 *
 * @param program whose export it is
 * @param lines how many lines it takes
 * @param names those of the last columns, as a column of times may stand unnamed before them
 * @param units one for each name, as far as they go
 * @param stepsS the time between samples: one for all, or one for each name; none if not stated
 * @param startS the local time of the first row, in seconds since 1970; NaN if not stated
 * @param timeUnit that of a column of times
 * @param sidecar the file that says this, if it is not the table's own
 */
public record StatedHeader(
    String program,
    int lines,
    List<String> names,
    List<String> units,
    List<Double> stepsS,
    double startS,
    StampUnit timeUnit,
    Optional<Path> sidecar) {
  /** The rate of the rows, or NaN. */
  public double rateHz() {
    return 1 / stepsS.stream().filter(step -> step > 0).findFirst().orElse(Double.NaN);
  }

  /** Whether the rows of a later block can follow this header's in the same channels. */
  public boolean isCarriedOnBy(StatedHeader later) {
    return (later.names.isEmpty() || later.names.equals(names))
        && (later.units.isEmpty() || later.units.equals(units))
        && (later.stepsS.isEmpty() || Double.compare(later.rateHz(), rateHz()) == 0);
  }

  /** The layout, if its header may come again between the rows, and a comment may end a row. */
  public Optional<LabLayout> ofBlocks() {
    return LabLayout.withBlocks(program);
  }
}
