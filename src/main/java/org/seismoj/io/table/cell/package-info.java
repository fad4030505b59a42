/** Second stage: lines cut into cells, and cells read as numbers or clock times. */
@NullMarked
package org.seismoj.io.table.cell;

import org.jspecify.annotations.NullMarked;
