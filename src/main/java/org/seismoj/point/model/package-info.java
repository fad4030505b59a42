/** The fitted model that reads an averaged beat: when R was, which wave is AO, when S2 begins. */
@NullMarked
package org.seismoj.point.model;

import org.jspecify.annotations.NullMarked;
