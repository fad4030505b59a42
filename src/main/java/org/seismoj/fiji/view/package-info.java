/**
 * The windows: the recording, the averaged beat, the beat image and figures. Each is an {@code
 * ImagePlus} that follows its session, and exists also without a display.
 */
@NullMarked
package org.seismoj.fiji.view;

import org.jspecify.annotations.NullMarked;
