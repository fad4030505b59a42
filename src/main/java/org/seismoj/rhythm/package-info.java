/** Which beats are ectopic, and where the rhythm is irregular. */
@NullMarked
package org.seismoj.rhythm;

import org.jspecify.annotations.NullMarked;
