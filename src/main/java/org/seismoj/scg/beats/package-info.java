/** Beats from motion alone, without an ECG. */
@NullMarked
package org.seismoj.scg.beats;

import org.jspecify.annotations.NullMarked;
