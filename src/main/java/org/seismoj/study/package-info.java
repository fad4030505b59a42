/** Many recordings: running them, resuming, and group statistics. */
@NullMarked
package org.seismoj.study;

import org.jspecify.annotations.NullMarked;
