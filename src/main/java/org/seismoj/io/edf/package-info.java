/** EDF, EDF+ and BDF. */
@NullMarked
package org.seismoj.io.edf;

import org.jspecify.annotations.NullMarked;
