/** Unisens, as movisens sensors write it. */
@NullMarked
package org.seismoj.io.unisens;

import org.jspecify.annotations.NullMarked;
