/** The recording's window: its signals, with beats and points to correct. */
@NullMarked
package org.seismoj.fiji.view.recording;

import org.jspecify.annotations.NullMarked;
