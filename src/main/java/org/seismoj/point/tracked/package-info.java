/** The default method: sure of the wave on an average first, then following it beat by beat. */
@NullMarked
package org.seismoj.point.tracked;

import org.jspecify.annotations.NullMarked;
