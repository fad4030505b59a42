/** Evenly sampled signals and what is done to them: filters, resampling, peaks, correlation. */
@NullMarked
package org.seismoj.signal;

import org.jspecify.annotations.NullMarked;
