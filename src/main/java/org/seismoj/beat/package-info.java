/** Beats, and their ensemble average. */
@NullMarked
package org.seismoj.beat;

import org.jspecify.annotations.NullMarked;
