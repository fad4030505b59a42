/** The point rules of published papers. */
@NullMarked
package org.seismoj.point.published;

import org.jspecify.annotations.NullMarked;
