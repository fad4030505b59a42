/** The point rules of published papers. */
@NullMarked
package org.seismoj.scg.published;

import org.jspecify.annotations.NullMarked;
