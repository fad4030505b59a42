/** Windows that show a figure: the averaged beat, the stack of segments, and any other. */
@NullMarked
package org.seismoj.fiji.view.figure;

import org.jspecify.annotations.NullMarked;
