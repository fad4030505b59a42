/** Numbers from beats and points: time intervals, amplitudes, variability, energy, rhythms. */
@NullMarked
package org.seismoj.indices;

import org.jspecify.annotations.NullMarked;
