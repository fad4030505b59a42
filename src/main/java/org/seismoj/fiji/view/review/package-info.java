/** The review of a study: its recordings in one window, a key press for each. */
@NullMarked
package org.seismoj.fiji.view.review;

import org.jspecify.annotations.NullMarked;
