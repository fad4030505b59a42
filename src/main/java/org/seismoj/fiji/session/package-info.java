/**
 * The recordings that are open in ImageJ: their state, their windows, and the work done on them.
 */
@NullMarked
package org.seismoj.fiji.session;

import org.jspecify.annotations.NullMarked;
