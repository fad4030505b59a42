/** First stage: the bytes of a table, from a file, a folder or an archive. */
@NullMarked
package org.seismoj.io.table.source;

import org.jspecify.annotations.NullMarked;
