/**
 * Recordings with known truth: a {@link org.seismoj.simulation.Scenario} gives signals and the
 * times in them.
 */
@NullMarked
package org.seismoj.simulation;

import org.jspecify.annotations.NullMarked;
