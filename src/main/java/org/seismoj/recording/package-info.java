/** A recording as it was read: channels, each with a role, unit and rate. */
@NullMarked
package org.seismoj.recording;

import org.jspecify.annotations.NullMarked;
