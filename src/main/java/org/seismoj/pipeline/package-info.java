/** The stages that apply settings and corrections to a recording, and the saved analysis. */
@NullMarked
package org.seismoj.pipeline;

import org.jspecify.annotations.NullMarked;
