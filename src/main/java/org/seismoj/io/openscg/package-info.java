/** The JSON of the OpenSCG project's phone app. */
@NullMarked
package org.seismoj.io.openscg;

import org.jspecify.annotations.NullMarked;
