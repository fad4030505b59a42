/** Text tables: a file, or a folder or zip with a table for each sensor. */
@NullMarked
package org.seismoj.io.table;

import org.jspecify.annotations.NullMarked;
