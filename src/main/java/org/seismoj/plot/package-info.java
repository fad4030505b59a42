/** One theme and one set of axes for figures and windows, and figures as JFreeChart charts. */
@NullMarked
package org.seismoj.plot;

import org.jspecify.annotations.NullMarked;
