/** BIOPAC's AcqKnowledge and Student Lab files. */
@NullMarked
package org.seismoj.io.biopac;

import org.jspecify.annotations.NullMarked;
