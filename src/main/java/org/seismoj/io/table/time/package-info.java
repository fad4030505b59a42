/** Last stage: from time stamps to evenly spaced samples. */
@NullMarked
package org.seismoj.io.table.time;

import org.jspecify.annotations.NullMarked;
