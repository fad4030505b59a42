/** Tables whose numbers stay numbers, and the one writer of CSV. */
@NullMarked
package org.seismoj.tabular;

import org.jspecify.annotations.NullMarked;
