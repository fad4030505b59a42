/** The fiducial points, and what the rules that find them share. */
@NullMarked
package org.seismoj.point;

import org.jspecify.annotations.NullMarked;
