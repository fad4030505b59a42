/** Numbers from beats and points: time intervals, amplitudes, variability, energy, rhythms. */
@NullMarked
package org.seismoj.measure;

import org.jspecify.annotations.NullMarked;
