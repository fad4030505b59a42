/** The command line. */
@NullMarked
package org.seismoj.cli;

import org.jspecify.annotations.NullMarked;
