/** Starts ImageJ with SeismoJ's commands outside Fiji, for the command line and the tests. */
@NullMarked
package org.seismoj.fiji.launch;

import org.jspecify.annotations.NullMarked;
