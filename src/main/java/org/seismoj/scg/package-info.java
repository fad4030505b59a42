/** The seismocardiogram: beats, their average, and the valves' fiducial points. */
@NullMarked
package org.seismoj.scg;

import org.jspecify.annotations.NullMarked;
