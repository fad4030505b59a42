/** Third stage: what a table's first lines tell about its columns. */
@NullMarked
package org.seismoj.io.table.header;

import org.jspecify.annotations.NullMarked;
