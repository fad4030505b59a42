/** What all windows share: their frame, canvas, controls and drawing. */
@NullMarked
package org.seismoj.fiji.view.window;

import org.jspecify.annotations.NullMarked;
