/** Settings, corrections, the pipeline that applies them to a recording, and the saved analysis. */
@NullMarked
package org.seismoj.analysis;

import org.jspecify.annotations.NullMarked;
