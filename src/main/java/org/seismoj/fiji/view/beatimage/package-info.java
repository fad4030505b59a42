/** The beat image's window: every beat as a row of pixels. */
@NullMarked
package org.seismoj.fiji.view.beatimage;

import org.jspecify.annotations.NullMarked;
