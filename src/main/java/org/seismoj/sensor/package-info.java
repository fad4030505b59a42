/** The choice of channels, and their orientation. */
@NullMarked
package org.seismoj.sensor;

import org.jspecify.annotations.NullMarked;
