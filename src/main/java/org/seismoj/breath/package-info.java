/** Breaths, from a belt, the sensor's tilt or the beats' size; what swings with them. */
@NullMarked
package org.seismoj.breath;

import org.jspecify.annotations.NullMarked;
