/** The report of a recording, and the pieces for any self-contained page. */
@NullMarked
package org.seismoj.report.html;

import org.jspecify.annotations.NullMarked;
