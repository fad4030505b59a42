/** The user's corrections, and what they make of beats and points. */
@NullMarked
package org.seismoj.edit;

import org.jspecify.annotations.NullMarked;
