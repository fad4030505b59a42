/** Beats from motion alone, without an ECG. */
@NullMarked
package org.seismoj.beat.finder;

import org.jspecify.annotations.NullMarked;
