/** Fourth stage: all rows, streamed into columns of numbers. */
@NullMarked
package org.seismoj.io.table.rows;

import org.jspecify.annotations.NullMarked;
