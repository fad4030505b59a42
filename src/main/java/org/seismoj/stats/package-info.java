/** Statistics on plain arrays: quantiles, cosinor, paired tests. */
@NullMarked
package org.seismoj.stats;

import org.jspecify.annotations.NullMarked;
