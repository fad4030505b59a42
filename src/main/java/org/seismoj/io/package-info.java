/** Reads recordings, with a reader for each format. */
@NullMarked
package org.seismoj.io;

import org.jspecify.annotations.NullMarked;
